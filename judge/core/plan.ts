/** A plan is data: all that the judge needs to know of a problem, whatever its style. */
import type { Group } from '../result';

/** One input. Each harness adds what it needs to run it. */
export interface PlannedCase {
  limitMs: number;
  /** The arguments as JSON, where the case has any. A large one is stored beside a result that fails on it. */
  input?: string;
  /** How large its input is, where it has one. */
  size?: number;
}

/** That the test of this index passes; or that all, or any, of some conditions hold. */
export type Condition = number | { all: Condition[] } | { any: Condition[] };

/** A named run of cases, which passes if all of them do. */
export interface PlannedTest<Case extends PlannedCase = PlannedCase> {
  name: string;
  group: Group;
  cases: Case[];
  /** Its weight against the other tests. One of 0 counts for the verdict alone. */
  points: number;
  /** It earns its points only if this holds too. */
  needs?: Condition;
  /** It earns the least share that any of these tests does, by their index. */
  leastOf?: number[];
  /** It is skipped unless this holds of the tests before it. */
  runsIf?: Condition;
  /** It is run and shown, and decides nothing. */
  advisory?: boolean;
  /** Its cases are many and small: they run in one context, and a failure counts once it recurs in a fresh one. */
  shared?: boolean;
  /** Its cases are large, and there to be timed. They need no other test, so a second box may run them. */
  timed?: boolean;
  hidden?: boolean;
}

export interface Plan<Case extends PlannedCase = PlannedCase> {
  tests: PlannedTest<Case>[];
  /** With `first-failure` the tests after one are skipped, and a solution that fails has no score. */
  stop: 'first-failure' | 'never';
  /** After this many tests that are not `timed` have run out of time or memory, the rest fail unrun. */
  maxOverruns: number;
  /** CPU time for all tests together. */
  budgetMs: number;
}

export const DEFAULT_BUDGET_MS = 60_000;
export const DEFAULT_MEMORY_MB = 256;

/** What the submitter, and not the problem, decides of a plan. */
export interface PlanOptions {
  seed: number;
  runSkipped?: boolean;
}
