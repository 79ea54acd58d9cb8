import { join } from 'node:path';
import type { TestContext } from 'vitest';
import { emptyJudgement } from '../../judge/core/empty-judgement';
import { Catalogue } from '../../judge/formats/catalogue';
import { loadProblem } from '../../judge/formats/formats';
import type { JudgeRequest } from '../../judge/pool/judge-task';
import type { Pool, Progress } from '../../judge/pool/pool';
import { openQueue, type QueueOptions } from '../../judge/queue/open-queue';
import type { Queue, QueueEvent } from '../../judge/queue/queue';
import { RedisAddress } from '../../judge/queue/redis/address';
import { QueueWorker, type WorkerOptions } from '../../judge/queue/redis/worker';
import type { Result, TestResult } from '../../judge/result';
import { Store } from '../../judge/store/store';
import { until } from '../support/cli';
import { scratch } from '../support/scratch';

export function submission(source: string, author = 'ada', problem = 'fish') {
  return { problem, file: 'solution.ts', author, source, imports: {}, entry: null, typecheck: false };
}

const TEST: TestResult = {
  name: 'one',
  group: 'edge',
  verdict: 'accepted',
  cpuMs: 1,
  limitMs: 1000,
  memoryMb: 1,
  cases: 1,
  failure: null,
};

/**
 * A pool whose judgings the test steers, so that a fault can be made to strike at an exact moment. A source that
 * begins with `hold` stops after its first test until it is released, and `crash` fails as a dying thread does.
 */
export function steeredPool(jobs = 1, tamper?: (result: Record<string, unknown>) => void) {
  const begun: string[] = [];
  const released = new Set<string>();
  let allReleased = false;
  async function run(_task: string, request: JudgeRequest, onProgress: (progress: Progress) => void) {
    const { source } = request.submission;
    begun.push(source);
    if (source === 'crash') throw new Error('the thread died');
    onProgress({ test: TEST, index: 0, total: 2 });
    if (source.startsWith('hold')) await until(() => allReleased || released.has(source));
    onProgress({ test: TEST, index: 1, total: 2 });
    const judgement = emptyJudgement(request);
    const problemVersion = (await loadProblem(request.problem)).version;
    const score = { total: 100, correctness: 100, performance: null };
    Object.assign(judgement.result, { verdict: 'accepted', score, tests: [TEST, TEST], problemVersion });
    tamper?.(judgement.result);
    return judgement;
  }
  const release = (source?: string) => {
    if (source) released.add(source);
    else allReleased = true;
  };
  const judge = (request: JudgeRequest, onProgress: (progress: Progress) => void) =>
    run('judge', request, onProgress).catch((error) => emptyJudgement(request, error.message));
  return { pool: { jobs, run, judge } as unknown as Pool, begun, release };
}

/** One database, on which a test opens queues and starts workers. All end with the test. */
export function rig(context: TestContext, url?: string) {
  const path = join(scratch(), 'verdicts.db');
  const store = new Store(path);
  const warnings: string[] = [];
  const warn = (message: string) => warnings.push(message);
  const catalogue = new Catalogue();
  context.onTestFinished(() => store.close());

  function steered(...args: Parameters<typeof steeredPool>) {
    const made = steeredPool(...args);
    releases.push(made.release);
    return made;
  }
  const releases: (() => void)[] = [];

  async function server(options: Partial<QueueOptions> = {}) {
    const own = new Store(path);
    const pool = options.pool ?? steered().pool;
    const queue = await openQueue({ store: own, catalogue, pool, url, warn, retryMs: 50, ...options });
    context.onTestFinished(() => queue.close().finally(() => own.close()));
    return Object.assign(queue, { store: own });
  }

  async function worker(pool: Pool, options: Partial<WorkerOptions> = {}) {
    const address = new RedisAddress(url as string);
    const defaults = { address, name: 'w1', catalogue, lockMs: 60_000, pauseMs: 100, warn, onJudged() {} };
    const started = await QueueWorker.start({ ...defaults, pool, ...options });
    context.onTestFinished(async () => {
      for (const release of releases) release();
      await started.stop();
    });
    return started;
  }

  async function resultOf(queue: Queue, id: number) {
    return store.result((await until(() => queue.status(id)?.resultId)) as number) as Result;
  }

  /** The submission of each stored result, in ascending order. */
  const judged = () =>
    store
      .resultIds()
      .map((id) => (store.summary(id) as Result).submissionId)
      .sort((a, b) => a - b);

  return { store, warnings, steered, server, worker, resultOf, judged };
}

export function listen(queue: Queue, id: number) {
  const heard: string[] = [];
  const end = queue.subscribe(id, (event: QueueEvent) =>
    heard.push(event.kind === 'test' ? `test ${event.index}` : event.kind),
  );
  return { heard, end };
}
