import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { constants } from 'node:vm';
import type { Piscina } from 'piscina';
import { JudgeError, messageOf, UsageError } from '../errors';
import { packageFile } from '../platform/package-root';
import { requireLibrary } from '../platform/require';
import type { Judgement, TestResult } from '../result';
import type { IsolationWish } from '../sandbox/box-supply';
import { emptyJudgement } from './empty-judgement';
import type { JudgeRequest } from './judge-task';
import type { AnswerOf, RequestOf, TaskName } from './tasks';

export interface PoolOptions {
  /** How many tasks run at once; the number of cores unless given. */
  jobs?: number;
  /** `TSJUDGE_ISOLATION` unless given, and else `auto`. */
  isolation?: IsolationWish;
  /** Whether a thread starts its next box as soon as it is idle. Pointless before the only task. */
  keepWarm?: boolean;
}

export type ThreadSettings = Required<Omit<PoolOptions, 'jobs'>>;

/** A test that has just ended, and its place among all. */
export interface Progress {
  test: TestResult;
  index: number;
  total: number;
}

export interface Job {
  name: TaskName;
  request: unknown;
  progressId: number | null;
}

export type Settled = { answer: unknown } | { error: { name: string; message: string } };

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
  #lastId = 0;

  constructor({ jobs = availableParallelism(), isolation, keepWarm = true }: PoolOptions = {}) {
    if (!constants?.DONT_CONTEXTIFY)
      throw new UsageError(`tsjudge needs Node 20.18 or later, or 22.8 or later; this is ${process.version}.`);
    const library: typeof import('piscina') = requireLibrary('piscina');
    this.jobs = jobs;
    this.#threads = new library.Piscina({
      filename: pathToFileURL(packageFile('dist', 'thread.js')).href,
      minThreads: 1,
      maxThreads: jobs,
      idleTimeout: Number.POSITIVE_INFINITY,
      // With atomics a thread sleeps between tasks, and would not see to the box that it has started ahead.
      atomics: 'disabled',
      recordTiming: false,
      // The host program's flags, such as --input-type, may make no sense for a thread.
      execArgv: [],
      resourceLimits: { stackSizeMb: 64 },
      workerData: { isolation: isolationWish(isolation), keepWarm } satisfies ThreadSettings,
    });
    this.#threads.on('message', ({ progressId, progress }) => this.#listeners.get(progressId)?.(progress));
    // An idle thread that fails is replaced, and a busy one fails its task.
    this.#threads.on('error', () => {});
  }

  /** Judges a submission. Any fault of the judge's own is a `judge-error` result, not a rejection. */
  async judge(request: JudgeRequest, onProgress?: (progress: Progress) => void): Promise<Judgement> {
    try {
      return await this.run('judge', request, onProgress);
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
    try {
      const settled = await this.#threads.run({ name, request, progressId: onProgress ? id : null });
      if ('answer' in settled) return settled.answer as AnswerOf<Name>;
      throw new (settled.error.name === 'UsageError' ? UsageError : JudgeError)(settled.error.message);
    } finally {
      this.#listeners.delete(id);
    }
  }

  /** Ends all threads at once, and their boxes with them. */
  close(): Promise<void> {
    return this.#threads.destroy();
  }
}
