/** A harness is one style of running. The judge knows it by these types alone. */

import type { FailingCase, Verdict } from '../result';
import type { BoxOptions } from '../sandbox/box';
import type { BoxSupply } from '../sandbox/box-supply';
import type { Budget } from '../sandbox/budget';
import type { Script } from '../source/script';
import type { SubmittedFiles } from '../source/submitted-files';
import type { PlannedCase } from './plan';

/** The most console output that is kept of one case. */
export const LOG_CHARS = 64 * 1024;
/** The longest value or log that a test's failure holds whole. */
export const INLINE_CHARS = 2000;

/** One run of one case, checked. */
export interface Attempt<Case extends PlannedCase = PlannedCase> {
  item: Case;
  verdict: Verdict;
  /** A run is `killed` by the judge, for its time or memory. One that `crashed` lost its box in another way. */
  ending: 'finished' | 'killed' | 'crashed';
  /** It ended while the file's top-level code ran, before the case began. */
  loading: boolean;
  /** Where it threw then: the line of the top-level code that was running. */
  loadingLine?: number;
  cpuMs: number | null;
  memoryMb: number | null;
  /** For one that is accepted: the part of its points that it earns; all unless given. */
  share?: number;
  log: string;
  /** Words it for a report: in `brief` for a test's line, or `whole` for a counterexample. */
  describe(detail: 'brief' | 'whole'): FailingCase;
}

/** One submission, in boxes of its own. */
export interface Runner<Case extends PlannedCase = PlannedCase> {
  /** Whether the next run would be in a box that has run something before. */
  readonly hasRun: boolean;
  /** Runs a case and checks what came back. It is killed at `killFactor` times its limit. */
  run(item: Case, how: { killFactor: number; timed?: boolean }): Promise<Attempt<Case>>;
  /** Runs the cases of a `shared` test in one context. It may stop at any that fails. */
  runShared?(cases: Case[]): Promise<Attempt<Case>[]>;
  /** Keeps a case running for about this long, for the profiler. */
  exercise?(item: Case, ms: number): Promise<void>;
  /** Ends its boxes for good. */
  end(): void;
}

export interface RunnerOptions {
  supply: BoxSupply;
  budget?: Budget;
  /** V8's flags for its tick log, and what takes that log. */
  profiler?: { flags: string[]; onLog(chunk: Buffer): void };
}

/** A submission that is ready to run. */
export interface Linked<Case extends PlannedCase = PlannedCase> {
  script: Script;
  open(options: RunnerOptions): Runner<Case>;
}

export interface Harness<Case extends PlannedCase = PlannedCase> {
  /** The box that its runners will ask for, where that can be started ahead. */
  box?: BoxOptions;
  /** Whether a result keeps the log of every test, and not only of those that fail. */
  logsEachTest?: boolean;
  /** Compiles the submitted file and what it imports. Throws a `CompileError`. */
  link(files: SubmittedFiles): Promise<Linked<Case>>;
}

/** Lends a runner to `work`, and ends its boxes afterwards. */
export async function using<R extends { end(): void }, T>(runner: R, work: (runner: R) => Promise<T>): Promise<T> {
  try {
    return await work(runner);
  } finally {
    runner.end();
  }
}
