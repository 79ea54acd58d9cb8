import { limitsOf } from '../core/fixed-limits';
import type { PlanOptions } from '../core/plan';
import type { ProblemRef } from '../core/problem';
import { loadProblem } from '../formats/formats';
import type { FixedLimits } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';

/** A problem's limits on this machine today. It makes the whole plan, so it fails if the problem cannot be judged. */
export async function limitsTask(
  request: PlanOptions & { problem: ProblemRef },
  supply: BoxSupply,
): Promise<FixedLimits> {
  const problem = await loadProblem(request.problem);
  return limitsOf(await problem.plan(request, supply), problem.version);
}
