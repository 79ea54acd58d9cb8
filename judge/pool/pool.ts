import { availableParallelism } from 'node:os';
import { constants } from 'node:vm';
import { Piscina } from 'piscina';
import { emptyJudgement } from '../core/empty-judgement';
import type { ProblemRef } from '../core/problem';
import { JudgeError, messageOf, UsageError } from '../errors';
import { packageFile } from '../platform/package-root';
import type { Judgement } from '../result';
import type { IsolationWish } from '../sandbox/box-supply';
import type { JudgeRequest } from './judge-task';
import type { Job, Progress, Settled, ThreadSettings } from './messages';
import type { AnswerOf, RequestOf, TaskName } from './tasks';

export interface PoolOptions {
  /** How many tasks run at once; the number of cores unless given. */
  jobs?: number;
  /** `TSJUDGE_ISOLATION` unless given, and else `auto`. */
  isolation?: IsolationWish;
  /** Whether a thread starts its next box as soon as it is idle. Pointless before the only task. */
  keepWarm?: boolean;
  /** The problem that is likely to come first. Threads start a box for it at once. */
  firstProblem?: ProblemRef;
}

function isolationWish(given?: string): IsolationWish {
  const wish = given ?? (process.env.TSJUDGE_ISOLATION || 'auto');
  if (wish === 'auto' || wish === 'namespaces' || wish === 'process') return wish;
  throw new UsageError(`No isolation "${wish}". Choose auto, namespaces or process.`);
}

/** The threads that judge. The main thread stays free for the store, the terminal and the server. */
export class Pool {
  readonly jobs: number;
  readonly #threads: Piscina<Job, Settled>;
  readonly #listeners = new Map<number, (progress: Progress) => void>();
  readonly #underWay = new Set<AbortController>();
  #lastId = 0;
  #lastFault = 'it exited';

  constructor({ jobs = availableParallelism(), isolation, keepWarm = true, firstProblem }: PoolOptions = {}) {
    if (!constants?.DONT_CONTEXTIFY)
      throw new UsageError(`tsjudge needs Node 20.18 or later, or 22.8 or later; this is ${process.version}.`);
    this.jobs = jobs;
    this.#threads = new Piscina({
      filename: packageFile('dist', 'thread.cjs'),
      minThreads: 1,
      maxThreads: jobs,
      idleTimeout: Number.POSITIVE_INFINITY,
      // With atomics a thread sleeps between tasks, and would not see to the box that it has started ahead.
      atomics: 'disabled',
      recordTiming: false,
      // The host program's flags, such as --input-type, may make no sense for a thread.
      execArgv: [],
      resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 2048 },
      workerData: {
        isolation: isolationWish(isolation),
        keepWarm,
        firstProblem,
        hasSpareCore: jobs > 1,
      } satisfies ThreadSettings,
    });
    // Where the cache lacks these facts, finding them takes a start of Node, and this thread is idle while the first starts.
    if (firstProblem)
      setImmediate(() => void import('../sandbox/runtime').then(({ runtime }) => runtime()).catch(() => {}));
    this.#threads.on('message', ({ progressId, progress }) => this.#listeners.get(progressId)?.(progress));
    // An idle thread that fails is replaced, and a busy one fails its task.
    this.#threads.on('error', (error) => {
      this.#lastFault = messageOf(error);
    });
    this.#threads.on('workerDestroy', () => setImmediate(() => this.#failStranded()));
  }

  /** piscina does not replace a thread that fails as it starts, and would leave the waiting tasks unsettled. */
  #failStranded(): void {
    if (this.#threads.threads.length > 0) return;
    for (const task of this.#underWay) task.abort(new JudgeError(`No thread could be started: ${this.#lastFault}`));
  }

  /** Judges a submission. Any fault of the judge's own is a `judge-error` result, not a rejection. */
  async judge(request: JudgeRequest, onProgress?: (progress: Progress) => void): Promise<Judgement> {
    try {
      const spareCore = 2 * (this.#underWay.size + 1) <= this.jobs;
      return await this.run('judge', { ...request, spareCore }, onProgress);
    } catch (error) {
      return emptyJudgement(request, `The judge failed: ${messageOf(error)}`);
    }
  }

  async run<Name extends TaskName>(
    name: Name,
    request: RequestOf<Name>,
    onProgress?: (progress: Progress) => void,
  ): Promise<AnswerOf<Name>> {
    const id = ++this.#lastId;
    if (onProgress) this.#listeners.set(id, onProgress);
    const task = new AbortController();
    this.#underWay.add(task);
    try {
      const job = { name, request, progressId: onProgress ? id : null };
      const settled = await this.#threads.run(job, { signal: task.signal });
      if ('answer' in settled) return settled.answer as AnswerOf<Name>;
      throw new (settled.error.name === 'UsageError' ? UsageError : JudgeError)(settled.error.message);
    } catch (error) {
      throw task.signal.reason ?? error;
    } finally {
      this.#underWay.delete(task);
      this.#listeners.delete(id);
    }
  }

  /** Ends all threads at once, and their boxes with them. */
  close(): Promise<void> {
    return this.#threads.destroy();
  }
}
