import type { ProblemRef } from '../../core/problem';
import type { Tried } from '../../diagnosis/try-input';
import { JudgeError, UsageError } from '../../errors';
import type { Progress } from '../../pool/messages';
import { Pool, type PoolOptions } from '../../pool/pool';
import type { FixedLimits, Report, Result } from '../../result';
import { databasePath, Store } from '../../store/store';
import type { Judging, Solution } from './judging';

export interface LocalOptions extends PoolOptions {
  seed: number;
  diagnose: boolean;
  db?: string;
  runSkipped?: boolean;
}

/** Judges on this machine's cores, and keeps the results in its database. */
export class LocalJudging implements Judging {
  readonly width: number;
  readonly #pool: Pool;
  #store: Store | undefined;
  #closed = false;

  constructor(private readonly options: LocalOptions) {
    this.#pool = new Pool(options);
    // One more waits in the queue, so that no thread idles while a result is written.
    this.width = this.#pool.jobs + 1;
  }

  async judge(solution: Solution, onProgress: (progress: Progress) => void): Promise<Result> {
    const { seed, diagnose } = this.options;
    const judging = this.#pool.judge({ ...solution, seed, diagnose }, onProgress);
    // A thread is at work while SQLite loads.
    const store = this.#openStore();
    const judgement = await judging;
    if (judgement.result.verdict === 'judge-error' && solution.scope) {
      // The fault may have come before the imports were read, and a rejudge will need them.
      const { collectImports } = await import('../../source/collect-imports');
      judgement.imports = collectImports(solution.submission.source, solution.scope).imports;
    }
    // Closing kills the boxes, and what comes of that says nothing about a solution.
    if (this.#closed) throw new Error('The judging was stopped.');
    return store.add(solution.submission, judgement);
  }

  async retry(solution: Solution, failed: { args: string } | { test: string }): Promise<Tried | undefined> {
    try {
      if ('args' in failed) return await this.#pool.run('try', { ...solution, ...failed });
      const { seed } = this.options;
      const { result } = await this.#pool.judge({ ...solution, seed, diagnose: false, onlyTest: failed.test });
      const [test] = result.tests;
      return test && { verdict: result.verdict, case: test.failure, cpuMs: test.cpuMs, error: result.error };
    } catch (error) {
      // The problem may have changed since. The judging that follows tells of any fault.
      if (error instanceof JudgeError || error instanceof UsageError) return undefined;
      throw error;
    }
  }

  /** A problem's limits today. A broken problem has none, and each of its solutions gets the judge-error that tells why. */
  async limits(problem: ProblemRef): Promise<FixedLimits | undefined> {
    const { seed, runSkipped } = this.options;
    try {
      return await this.#pool.run('limits', { problem, seed, runSkipped });
    } catch (error) {
      if (error instanceof JudgeError) return undefined;
      throw error;
    }
  }

  reports(ids: number[]): Iterable<Report> {
    return ids.length === 0 ? [] : this.#openStore().reports(ids);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#store?.close();
    await this.#pool.close();
  }

  #openStore(): Store {
    this.#store ??= new Store(databasePath(this.options.db));
    return this.#store;
  }
}
