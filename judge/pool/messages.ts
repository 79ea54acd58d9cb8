/** What passes between the main thread and a pool thread. */

import type { ProblemRef } from '../core/problem';
import type { TestResult, Verdict } from '../result';
import type { IsolationWish } from '../sandbox/box-supply';
import type { TaskName } from './tasks';

export interface ThreadSettings {
  isolation: IsolationWish;
  keepWarm: boolean;
  firstProblem?: ProblemRef;
  /** Whether the first problem's timed tests will have a box of their own. */
  hasSpareCore: boolean;
}

/** A test that has just ended, and its place among all. */
export interface Progress {
  test: TestResult;
  index: number;
  total: number;
  /** With the last test: that of the whole submission. */
  verdict?: Verdict;
}

export interface Job {
  name: TaskName;
  request: unknown;
  progressId: number | null;
}

export type Settled = { answer: unknown } | { error: { name: string; message: string } };
