import { expect, test } from 'vitest';
import { isLoopback } from '../../judge/server/loopback';
import { RateLimit } from '../../judge/server/rate-limit';
import { RunLine } from '../../judge/server/run-line';
import { scratch } from '../support/scratch';
import { RIGHT } from '../support/total-problem';
import { ENDLESS, QUICK_TOTAL, refusal, serve } from './rig';

test('a full queue and too high a rate get 429 with Retry-After, and nothing is stored for them', async () => {
  const site = await serve(scratch(QUICK_TOTAL), '--max-queue', '1', '--rate-limit', '2');
  const body = { problem: 'total', source: RIGHT };
  const first = await site.submit(ENDLESS);
  const full = await site.post('/api/submissions', body);
  expect([full.headers.get('Retry-After'), await refusal(full)]).toEqual([
    '5',
    '429 The queue is full. Try again in 5 s.',
  ]);
  await site.result(first);
  expect(await site.judge(RIGHT)).toMatchObject({ submissionId: first + 1 });
  for (const path of ['/api/submissions', '/runs']) {
    const hasty = await site.post(path, body);
    expect(Number(hasty.headers.get('Retry-After'))).toBeGreaterThan(0);
    expect(await refusal(hasty)).toMatch(/^429 The limit is 2 submissions and runs a minute/);
  }
});

test("a rate is each author's own, and comes back evenly", () => {
  const limit = new RateLimit(3, 'tries');
  for (let i = 0; i < 3; i++) limit.take('ada', 0);
  expect(() => limit.take('ada', 0)).toThrow('Try again in 20 s.');
  limit.take('alan', 0);
  expect(() => limit.take('ada', 19_000)).toThrow('Try again in 1 s.');
  limit.take('ada', 20_000);
  expect(() => limit.take('ada', 20_000)).toThrow('Try again in 20 s.');
});

test('trial runs go in order of arrival, one for each author, and a failed one gives up its place', async () => {
  const line = new RunLine(1);
  const begun: string[] = [];
  let fail = (_: Error): void => {};
  const first = line.run('ada', () => new Promise((_, reject) => (fail = reject)));
  const others = ['alan', 'grace'].map((author) => line.run(author, async () => begun.push(author)));
  await expect(line.run('ada', async () => {})).rejects.toMatchObject({ status: 429 });
  expect(begun).toEqual([]);
  fail(new Error('lost'));
  await expect(first).rejects.toThrow('lost');
  await Promise.all(others);
  expect(begun).toEqual(['alan', 'grace']);
});

test('only an address that can be nothing but this machine is served without tokens', () => {
  const own = ['127.0.0.1', '127.9.9.9', '::1', '[::1]', 'LOCALHOST'];
  const others = ['0.0.0.0', '::', '192.0.2.1', '127.0.0.1.example', 'localhost.example', '0', ''];
  expect([...own, ...others].filter(isLoopback)).toEqual(own);
});
