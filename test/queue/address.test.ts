import { expect, test } from 'vitest';
import { RedisAddress } from '../../judge/queue/redis/address';
import { startRedis } from '../support/redis';

test.for([
  ['redis://localhost', 'redis://localhost:6379'],
  ['rediss://user:hunter2@[::1]:7000/3', 'rediss://[::1]:7000/3'],
  ['redis://hunter2@127.0.0.1/', 'redis://127.0.0.1:6379'],
  ['redis://:hunter@2@127.0.0.1', 'redis://127.0.0.1:6379'],
])('%s is printed as %s', ([url, name]) => {
  expect(new RedisAddress(url).name).toBe(name);
});

test.for([
  '',
  'localhost:6379',
  'http://:hunter2@localhost',
  'redis://:hunter2/x@localhost',
  'redis://hunter:2/x@localhost',
  'redis://hunter:2#x@localhost',
  'redis://:hunter2%@localhost',
  'redis://localhost?password=hunter2',
])('"%s" is refused without being repeated', (url) => {
  expect(() => new RedisAddress(url)).toThrow(/^--queue must look like(?!.*hunter)/);
});

test('a password is percent-decoded, and a wrong one, none or a missing database is named', async (context) => {
  const { port } = await startRedis(context, '--requirepass', 'p/w#1');
  const connect = (password: string, path = '') =>
    new RedisAddress(`redis://:${password}@127.0.0.1:${port}${path}`).connect({});
  const redis = await connect('p%2Fw%231', '/2');
  expect(await redis.client('INFO').finally(() => redis.disconnect())).toContain(' db=2 ');
  await expect(connect('hunter2')).rejects.toThrow(/:\d+: it refused the user name or password\.$/);
  await expect(connect('')).rejects.toThrow('it needs a password');
  await expect(connect('p%2Fw%231', '/99')).rejects.toThrow('DB index is out of range');
});
