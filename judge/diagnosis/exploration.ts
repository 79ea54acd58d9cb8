import type { Graded } from '../core/judge';
import type { PlannedTest } from '../core/plan';
import type { Explorer } from '../core/problem';
import type { CallAttempt } from '../harnesses/call/assess';
import type { CallCase } from '../harnesses/call/calling';
import { CallRunner } from '../harnesses/call/harness';

/** A graded solution of a problem that can make inputs beyond its plan's. */
export interface Exploration extends Graded<CallCase> {
  explorer: Explorer;
  runner: CallRunner;
  failures: { test: PlannedTest<CallCase>; attempt: CallAttempt }[];
}

export function explorationOf(graded: Graded): Exploration | undefined {
  const { problem, runner, grade } = graded;
  if (!problem.explorer || !(runner instanceof CallRunner)) return undefined;
  // Only the call harness makes such a runner, and its cases and attempts with it.
  const failures = grade.failures as unknown as Exploration['failures'];
  return { ...(graded as unknown as Graded<CallCase>), runner, explorer: problem.explorer, failures };
}
