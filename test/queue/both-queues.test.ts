import { readFileSync } from 'node:fs';
import { describe, expect, type TestContext, test } from 'vitest';
import { Pool } from '../../judge/pool/pool';
import { sample, until } from '../support/cli';
import { startRedis } from '../support/redis';
import { listen, rig, steeredPool, submission } from './rig';

describe.for(['in-process', 'BullMQ'])('the %s queue', (kind) => {
  async function setUp(context: TestContext) {
    const url = kind === 'BullMQ' ? (await startRedis(context)).url : undefined;
    const made = rig(context, url);
    /** A server whose submissions this pool judges, wherever that pool has to be. */
    async function open(pool: Pool) {
      const queue = await made.server(url ? {} : { pool });
      if (url) await made.worker(pool);
      return queue;
    }
    return { ...made, open };
  }

  test('stores what the pool makes of real solutions', async (context) => {
    const pool = new Pool({ jobs: 1 });
    context.onTestFinished(() => pool.close());
    const { open, resultOf, store } = await setUp(context);
    const queue = await open(pool);
    const sources = ['fish/accepted/one-stack-of-objects.ts', 'fish/wrong-answer/safe-after-a-meal.ts'];
    const ids = [...sources.map((path) => readFileSync(sample(path), 'utf8')), 'function solution( {'].map((source) =>
      queue.submit(submission(source), { seed: 7 }),
    );
    const [right, wrong, broken] = await Promise.all(ids.map((id) => resultOf(queue, id)));
    expect(right).toMatchObject({ verdict: 'accepted', seed: 7, worker: kind === 'BullMQ' ? 'w1' : null });
    expect(broken.verdict).toBe('compile-error');
    expect(wrong.verdict).toBe('wrong-answer');
    const large = wrong.tests.find(({ failure }) => failure?.args === null);
    expect(store.failingInput(wrong.id, large?.name as string)?.length).toBeGreaterThan(2000);
  });

  test('has a submission on disk when it gives the id, and tells its status and the depth', async (context) => {
    const { open, steered, store, resultOf } = await setUp(context);
    const { pool, release } = steered();
    const queue = await open(pool);
    const first = queue.submit(submission('hold'));
    expect(store.submission(first)).toEqual(submission('hold'));
    expect(queue.status(first)).toEqual({ status: 'queued', resultId: null });
    await until(() => queue.status(first)?.status === 'running');
    const second = queue.submit(submission('quick', 'bob'));
    expect([queue.depth(), queue.depth('ada'), queue.depth('eve')]).toEqual([2, 1, 0]);
    release();
    const { id } = await resultOf(queue, second);
    await resultOf(queue, first);
    expect(queue.status(second)).toEqual({ status: 'done', resultId: id });
    expect([queue.depth(), queue.status(99), queue.fault()]).toEqual([0, undefined, null]);
  });

  test('gives every listener all tests, however late it comes and whatever another throws', async (context) => {
    const { open, steered, resultOf } = await setUp(context);
    const { pool, release } = steered();
    const queue = await open(pool);
    const id = queue.submit(submission('hold'));
    queue.subscribe(id, ({ kind }) => {
      if (kind === 'test') throw new Error('gone');
    });
    const early = listen(queue, id);
    await until(() => early.heard.includes('test 0'));
    const [late, leaving] = [listen(queue, id), listen(queue, id)];
    leaving.end();
    release();
    await resultOf(queue, id);
    expect(early.heard).toEqual(['queued', 'running', 'test 0', 'test 1', 'done']);
    expect(late.heard).toEqual(['running', 'test 0', 'test 1', 'done']);
    expect(leaving.heard).toEqual(['running', 'test 0']);
    expect([listen(queue, id).heard, listen(queue, 99).heard]).toEqual([['done'], []]);
  });

  test("lets authors take turns, so that one's backlog starves no other", async (context) => {
    const { open, steered } = await setUp(context);
    const { pool, begun, release } = steered();
    const queue = await open(pool);
    for (const source of ['hold a1', 'hold a2', 'a3', 'a4', 'a5']) queue.submit(submission(source, 'ada'));
    await until(() => begun.length === 1);
    for (const source of ['b1', 'b2']) queue.submit(submission(source, 'bob'));
    // Jobs are handed over in order, so once this one has ended the others are in place.
    const last = queue.submit(submission('', 'zed', 'no-such-problem'));
    if (kind === 'BullMQ') await until(() => queue.status(last)?.resultId);
    release();
    await until(() => queue.depth() === 0);
    expect(begun).toEqual(['hold a1', 'hold a2', 'b1', 'a3', 'b2', 'a4', 'a5']);
  });

  test('finishes at the next start what was left, once', async (context) => {
    const { open, steered, judged } = await setUp(context);
    const before = steered();
    const first = await open(before.pool);
    const ids = ['hold', 'b', 'c'].map((source) => first.submit(submission(source)));
    await until(() => before.begun.length === 1);
    await first.close();
    before.release();
    const after = steered();
    after.release();
    const second = await open(after.pool);
    await until(() => second.depth() === 0);
    expect(judged()).toEqual(ids);
  });

  test('stores one result where two servers share the file, and tells the listeners of both', async (context) => {
    const { open, steered, judged } = await setUp(context);
    const pools = [steered(), steered()];
    const first = await open(pools[0].pool);
    const ids = ['hold', 'b', 'c'].map((source) => first.submit(submission(source)));
    await until(() => pools[0].begun.length === 1);
    const second = await open(pools[1].pool);
    await until(() => pools[1].begun.length > 0);
    const listeners = [first, second].map((queue) => listen(queue, ids[0]));
    for (const { release } of pools) release();
    await until(() => first.depth() === 0 && listeners.every(({ heard }) => heard.includes('done')));
    expect(judged()).toEqual(ids);
  });

  test('ends as judge-error what fails three times, and goes on', async (context) => {
    const { open, steered, resultOf } = await setUp(context);
    const { pool, begun } = steered();
    const queue = await open(pool);
    const [bad, good] = ['crash', 'fine'].map((source) => queue.submit(submission(source)));
    const result = await resultOf(queue, bad);
    expect(result).toMatchObject({ verdict: 'judge-error', score: null });
    expect(result.error?.message).toContain('the thread died');
    expect(begun.filter((source) => source === 'crash')).toHaveLength(3);
    expect((await resultOf(queue, good)).verdict).toBe('accepted');
  });

  test('tries a judge-error again', async (context) => {
    const { open, resultOf } = await setUp(context);
    let tries = 0;
    const { pool } = steeredPool(
      1,
      (result) => ++tries < 3 && Object.assign(result, { verdict: 'judge-error', score: null }),
    );
    const queue = await open(pool);
    expect([(await resultOf(queue, queue.submit(submission('flaky')))).verdict, tries]).toEqual(['accepted', 3]);
  });

  test('ends as judge-error a submission whose problem is gone', async (context) => {
    const { open, steered, resultOf } = await setUp(context);
    const queue = await open(steered().pool);
    const { error } = await resultOf(queue, queue.submit(submission('', 'ada', 'removed')));
    expect(error?.message).toBe('The server has no problem "removed".');
  });

  test('keeps a result that a full disk refuses, and stores it when there is room', async (context) => {
    const { open, steered, resultOf, warnings, judged } = await setUp(context);
    const { pool, begun, release } = steered(1, (result) => Object.assign(result, { log: 'x'.repeat(60_000) }));
    const queue = await open(pool);
    const id = queue.submit(submission('hold'));
    await until(() => begun.length === 1);
    queue.store.sql('PRAGMA max_page_count = 1').get();
    release();
    expect(await until(() => queue.fault())).toBe('The database cannot be written.');
    expect(() => queue.submit(submission('x'.repeat(60_000)))).toThrow(/disk is full/);
    expect([queue.depth(), judged()]).toEqual([1, []]);
    queue.store.sql('PRAGMA max_page_count = 100000').get();
    expect((await resultOf(queue, id)).verdict).toBe('accepted');
    expect([begun, judged(), queue.fault()]).toEqual([['hold'], [id], null]);
    expect(warnings).toEqual([expect.stringContaining('disk is full'), 'The database can be written again.']);
  });

  test('counts depth, times and verdicts for Prometheus', async (context) => {
    const { open, steered } = await setUp(context);
    const { pool, release } = steered(1, (result) => Object.assign(result, { durationMs: 1500 }));
    const queue = await open(pool);
    const [id] = ['hold', 'b', 'c'].map((source) => queue.submit(submission(source)));
    await until(() => queue.status(id)?.status === 'running');
    const lines = async () => (await queue.metrics()).split('\n');
    expect(await lines()).toEqual(
      expect.arrayContaining(['tsjudge_queue_depth{status="queued"} 2', 'tsjudge_queue_depth{status="running"} 1']),
    );
    release();
    await until(() => queue.depth() === 0);
    expect(await lines()).toEqual(
      expect.arrayContaining([
        'tsjudge_queue_depth{status="queued"} 0',
        'tsjudge_waiting_seconds_count 3',
        'tsjudge_judging_seconds_sum 4.5',
        'tsjudge_verdicts_total{verdict="accepted"} 3',
        'tsjudge_verdicts_total{verdict="judge-error"} 0',
      ]),
    );
  });
});
