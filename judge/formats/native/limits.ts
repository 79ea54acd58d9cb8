/** Time limits that follow the machine's speed. docs/judging.md gives the reasons for these numbers. */

import { using } from '../../core/harness';
import type { SolvedCase } from '../../core/problem';
import { JudgeError } from '../../errors';
import type { CallCase } from '../../harnesses/call/calling';
import { CallRunner } from '../../harnesses/call/harness';
import { scriptOf, slowness } from '../../harnesses/call/slowness';
import type { BoxSupply } from '../../sandbox/box-supply';
import type { Suite } from './cases/suite';
import { placeOf } from './places';
import type { Problem } from './problem';

const FLOOR_MS = 70;
/** An input's length as text weighs both the number of its values and their size, and large keys are slow keys. */
const FLOOR_MS_PER_KB = 0.6;
const TIMES_THE_REFERENCE = 8;
const REFERENCE_ALLOWANCE_MS = 10_000;

/** The limit of a large case, before the reference's time is known. */
export function floorMs(problem: Problem, input: string, machineSlowness: number): number {
  return (FLOOR_MS + (FLOOR_MS_PER_KB * input.length) / 1000) * machineSlowness * problem.limits.timeFactor;
}

/** Gives every case its limit. The reference is timed as a submission is: in a box, from a cold start. */
export async function withLimits(suite: Suite, problem: Problem, supply: BoxSupply): Promise<Suite<CallCase>> {
  const machineSlowness = await slowness(supply);
  const { code, exportName } = problem.referenceModule;
  return using(new CallRunner({ supply }, scriptOf(code, exportName), problem), async (runner) => {
    const referenceMs = async ({ input }: SolvedCase, test: string): Promise<number> => {
      const outcome = await runner.callOne(input, { allowanceMs: REFERENCE_ALLOWANCE_MS });
      if (outcome.kind === 'returned') return outcome.cpuMs;
      const cause = outcome.kind === 'threw' ? outcome.error.message : outcome.kind.replaceAll('-', ' ');
      throw new JudgeError(
        `${placeOf(`${problem.folder}/reference.ts`)}: it fails in the sandbox on "${test}": ${cause}`,
      );
    };
    const limitOf = async (item: SolvedCase, test: string): Promise<number> => {
      const floor = floorMs(problem, item.input, machineSlowness);
      const scale = TIMES_THE_REFERENCE * problem.limits.timeFactor;
      const first = scale * (await referenceMs(item, test));
      // Where the reference sets the limit, one slow run of it must not.
      return Math.ceil(
        first <= floor ? floor : Math.max(floor, Math.min(first, scale * (await referenceMs(item, test)))),
      );
    };
    const limited: Suite<CallCase> = [];
    for (const test of suite) {
      const cases: CallCase[] = [];
      for (const item of test.cases) {
        cases.push({
          ...item,
          ...(test.generator !== null && { generator: test.generator }),
          limitMs: test.group === 'performance' ? await limitOf(item, test.name) : problem.limits.smallMs,
        });
      }
      limited.push({ ...test, cases });
    }
    return limited;
  });
}
