import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type TestContext, test } from 'vitest';
import { Catalogue } from '../../judge/formats/catalogue';
import { packageFile } from '../../judge/platform/package-root';
import { until } from '../support/cli';
import { startRedis } from '../support/redis';
import { scratch } from '../support/scratch';
import { listen, rig, submission } from './rig';

async function setUp(context: TestContext) {
  const redis = await startRedis(context);
  const ended = async () => (await redis.call('zcard', 'tsjudge:submissions:completed')) as number;
  return { redis, ended, ...rig(context, redis.url) };
}

/** A catalogue with another version of fish, and a problem that the usual one lacks. */
function otherCatalogue() {
  const folder = scratch();
  for (const id of ['fish', 'eel']) cpSync(packageFile('problems', 'fish'), join(folder, id), { recursive: true });
  appendFileSync(join(folder, 'fish', 'reference.ts'), '\nexport const edited = true;\n');
  return new Catalogue(folder);
}

test('a job that ends while the server is down is stored at its next start, and not judged again', async (context) => {
  const { server, worker, steered, resultOf, judged, ended } = await setUp(context);
  const { pool, begun, release } = steered();
  await worker(pool);
  const first = await server();
  const id = first.submit(submission('hold'));
  await until(() => begun.length === 1);
  await first.close();
  release();
  await until(ended);
  expect(judged()).toEqual([]);
  expect((await resultOf(await server(), id)).verdict).toBe('accepted');
  await until(async () => (await ended()) === 0);
  expect([begun, judged()]).toEqual([['hold'], [id]]);
});

test('when Redis restarts empty, running, queued and new submissions each get one result', async (context) => {
  const { redis, server, worker, steered, judged, warnings } = await setUp(context);
  const { pool, release } = steered();
  await worker(pool);
  const queue = await server();
  const ids = ['hold', 'queued'].map((source) => queue.submit(submission(source)));
  const { heard } = listen(queue, ids[0]);
  await until(() => heard.includes('test 0'));
  await redis.kill();
  expect(await until(() => queue.fault())).toBe('Redis cannot be used.');
  ids.push(queue.submit(submission('during the outage')));
  await redis.start();
  await until(() => queue.fault() === null && heard.at(-1) === 'queued');
  release();
  await until(() => queue.depth() === 0);
  expect(judged()).toEqual(ids);
  expect(warnings.filter((line) => line.startsWith('Cannot use Redis'))).toHaveLength(1);

  const after = listen(queue, queue.submit(submission('afterwards')));
  await until(() => after.heard.includes('done'));
  expect(after.heard).toEqual(['queued', 'running', 'test 0', 'test 1', 'done']);
});

test('a Redis that is out of memory delays submissions and loses none', async (context) => {
  const { redis, server, worker, steered, resultOf, warnings } = await setUp(context);
  const queue = await server();
  await redis.call('config', 'set', 'maxmemory', '1');
  const id = queue.submit(submission('fine'));
  await until(() => queue.fault());
  expect(warnings[0]).toContain('OOM');
  await redis.call('config', 'set', 'maxmemory', '0');
  await worker(steered().pool);
  expect((await resultOf(queue, id)).verdict).toBe('accepted');
});

test('a worker with another version says why it does not judge, and judges the other problems', async (context) => {
  const { server, worker, steered, resultOf, warnings } = await setUp(context);
  const stale = steered();
  await worker(stale.pool, { name: 'stale', catalogue: otherCatalogue() });
  const queue = await server();
  const fish = queue.submit(submission('fish'));
  const wall = queue.submit(submission('wall', 'ada', 'stone-wall'));
  expect((await resultOf(queue, wall)).worker).toBe('stale');
  const why = 'Worker stale has version \\w+ of fish, and the server has version \\w+\\.';
  expect(warnings).toContainEqual(expect.stringMatching(`^${why} It leaves those submissions to other workers`));
  expect(warnings).toContainEqual(expect.stringMatching(`^Submission ${fish} waits for another worker. ${why}`));
  expect(queue.status(fish)?.status).toBe('queued');
  await worker(steered().pool, { name: 'current' });
  expect(await resultOf(queue, fish)).toMatchObject({ verdict: 'accepted', worker: 'current' });
  expect(stale.begun).toEqual(['wall']);
});

test('a refused job waits for a busy worker beyond all patience', async (context) => {
  const { server, worker, steered, resultOf, warnings } = await setUp(context);
  const queue = await server({ refusalWaitMs: 0 });
  const busy = steered();
  await worker(busy.pool, { name: 'current' });
  queue.submit(submission('hold'));
  await until(() => busy.begun.length === 1);
  await worker(steered().pool, { name: 'stale', catalogue: otherCatalogue() });
  const ids = ['b', 'c', 'd'].map((source) => queue.submit(submission(source)));
  await until(() => warnings.filter((line) => line.includes('waits for another')).length === 3);
  await resultOf(queue, queue.submit(submission('wall', 'ada', 'stone-wall')));
  busy.release();
  for (const id of ids) expect(await resultOf(queue, id)).toMatchObject({ verdict: 'accepted', worker: 'current' });
});

test('a job that every worker refuses ends as judge-error, with the reason', async (context) => {
  const { redis, server, worker, steered, resultOf } = await setUp(context);
  const { pool, begun } = steered();
  await worker(pool);
  const queue = await server({ catalogue: otherCatalogue(), refusalWaitMs: 100 });
  const ids = ['fish', 'eel'].map((problem) => queue.submit(submission('', 'ada', problem)));
  const [fish, eel] = await Promise.all(ids.map((id) => resultOf(queue, id)));
  expect(fish).toMatchObject({ verdict: 'judge-error', error: { message: expect.stringContaining('has version') } });
  expect(eel).toMatchObject({ verdict: 'judge-error', error: { message: 'Worker w1 has no problem "eel".' } });
  expect([begun, await redis.call('keys', 'tsjudge:submissions:*-*-*')]).toEqual([[], []]);
});

test('a job from before an upgrade is queued again with the new version', async (context) => {
  const { redis, server, worker, steered, resultOf } = await setUp(context);
  const old = await server();
  const id = old.submit(submission('fine'));
  await until(() => redis.call('zcard', 'tsjudge:submissions:prioritized'));
  await old.close();
  const catalogue = otherCatalogue();
  await worker(steered().pool, { catalogue });
  expect((await resultOf(await server({ catalogue }), id)).verdict).toBe('accepted');
});

test.for([
  [{ verdict: 'splendid' }, 'result.verdict'],
  [{ durationMs: 0.5 }, 'result.durationMs'],
  [{ author: 'eve' }, "its author is not the job's"],
  [{ seed: 2 }, "its seed is not the job's"],
] as const)('a result with %j is not stored', async ([fields, cause], context) => {
  const { server, worker, steered, resultOf } = await setUp(context);
  await worker(steered(1, (result) => Object.assign(result, fields)).pool);
  const queue = await server();
  const result = await resultOf(queue, queue.submit(submission('fine')));
  expect(result).toMatchObject({ verdict: 'judge-error', author: 'ada' });
  expect(result.error?.message).toContain(cause);
});

test('two databases on one Redis each get their own results, though their ids are the same', async (context) => {
  const first = await setUp(context);
  const rigs = [first, rig(context, first.redis.url)];
  await first.worker(first.steered().pool);
  const results = rigs.map(async ({ server, resultOf }, i) => {
    const queue = await server();
    return resultOf(queue, queue.submit(submission('fine', `author ${i}`)));
  });
  expect(await Promise.all(results)).toMatchObject([
    { submissionId: 1, author: 'author 0', verdict: 'accepted' },
    { submissionId: 1, author: 'author 1', verdict: 'accepted' },
  ]);
});

test("the workers on another of Redis's databases are not this server's", async (context) => {
  const { redis, server, worker, steered, resultOf } = await setUp(context);
  const queue = await server();
  await rig(context, `${redis.url}/1`).worker(steered().pool);
  await worker(steered().pool);
  await resultOf(queue, queue.submit(submission('fine')));
  expect(await queue.metrics()).toContain('tsjudge_workers 1');
});

test('a worker that is stopped finishes its job, takes no other, and leaves the count of workers', async (context) => {
  const { server, worker, steered, resultOf } = await setUp(context);
  const queue = await server();
  const { pool, begun, release } = steered();
  const running = await worker(pool);
  const [held, next] = ['hold', 'next'].map((source) => queue.submit(submission(source)));
  await until(async () => begun.length === 1 && (await queue.metrics()).includes('tsjudge_workers 1'));
  const stopped = running.stop();
  release();
  await stopped;
  expect((await resultOf(queue, held)).verdict).toBe('accepted');
  expect([begun, queue.status(next)?.status]).toEqual([['hold'], 'queued']);
  await until(async () => (await queue.metrics()).includes('tsjudge_workers 0'));
});

test('a job that fails because its worker is being stopped keeps all its attempts', async (context) => {
  const { server, worker, steered, resultOf } = await setUp(context);
  const queue = await server();
  const id = queue.submit(submission('hold'));
  for (let stops = 0; stops < 3; stops++) {
    const { pool, begun, release } = steered(1, () => {
      throw new Error('the compiler was interrupted');
    });
    const running = await worker(pool);
    await until(() => begun.length === 1);
    const stopped = running.stop();
    release();
    await stopped;
  }
  const { pool, release } = steered();
  release();
  await worker(pool);
  expect((await resultOf(queue, id)).verdict).toBe('accepted');
});

test('a backlog far larger than Redis is judged, through a window of it', async (context) => {
  const { redis, server, worker, steered, judged } = await setUp(context);
  await redis.call('config', 'set', 'maxmemory', '3mb');
  const queue = await server();
  for (let i = 0; i < 600; i++) queue.submit(submission(`// ${'x'.repeat(4000)}`));
  const held = async () => (await redis.call('zcard', 'tsjudge:submissions:prioritized')) as number;
  expect(await until(held)).toBeLessThanOrEqual(32);
  await worker(steered().pool);
  await until(() => queue.depth() === 0);
  expect(judged()).toHaveLength(600);
});
