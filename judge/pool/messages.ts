/** What passes between the main thread and a pool thread. */

import type { ProblemRef } from '../core/problem';
import type { TestResult } from '../result';
import type { IsolationWish } from '../sandbox/box-supply';
import type { TaskName } from './tasks';

export interface ThreadSettings {
  isolation: IsolationWish;
  keepWarm: boolean;
  firstProblem?: ProblemRef;
}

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
