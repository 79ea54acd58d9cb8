/** Time limits that follow the machine's speed. docs/judging.md gives the reasons for these numbers. */
import type { Case, Suite } from '../cases/suite';
import { JudgeError } from '../errors';
import { cacheSlot } from '../platform/disk-cache';
import type { Problem } from '../problem/problem';
import type { BoxSupply } from '../sandbox/box-supply';
import { Sandbox, using } from '../sandbox/sandbox';
import type { Script } from '../source/script';

export interface LimitedCase extends Case {
  limitMs: number;
}

const FLOOR_MS = 70;
/** An input's length as text weighs both the number of its values and their size, and large keys are slow keys. */
const FLOOR_MS_PER_KB = 0.6;
const TIMES_THE_REFERENCE = 8;
const REFERENCE_ALLOWANCE_MS = 10_000;

/** A mix of what ordinary solutions do, and its time on the machine where the floor was chosen. */
const YARDSTICK = `exports.solution = function (n) {
  const values = [];
  for (let i = 0, x = 1; i < n; i++) values.push((x = (x * 48271) % 2147483647) >> 4);
  const seen = new Set(values);
  values.sort((a, b) => a - b);
  let sum = 0;
  for (let round = 0; round < 100; round++) for (let i = 0; i < n; i++) sum = (sum + values[i]) | 0;
  return sum + seen.size;
};`;
const YARDSTICK_MS = 8.8;
const DAY_MS = 86_400_000;

function scriptOf(code: string, exportName: string): Script {
  const modules = [{ file: null, code, map: '', imports: {}, awaits: false }];
  return { modules, entry: { exported: [exportName] }, entryName: exportName };
}

function referenceScript({ referenceModule }: Problem): Script {
  return scriptOf(referenceModule.code, referenceModule.exportName);
}

/** How many times longer code takes here than on the machine where the floor was chosen. Measured once a day. */
export async function slowness(supply: BoxSupply): Promise<number> {
  const slot = cacheSlot<number>('speed', process.execPath, String(Math.floor(Date.now() / DAY_MS)));
  const known = slot.read();
  if (known) return known;
  const setting = { classShape: null, limits: { memoryMb: 256, smallMs: 0, timeFactor: 1 } };
  const outcome = await using(new Sandbox(supply, scriptOf(YARDSTICK, 'solution'), setting), (sandbox) =>
    sandbox.runOne('[10000]', { context: 'shared', repeatMs: 80, allowanceMs: REFERENCE_ALLOWANCE_MS }),
  );
  if (outcome.kind !== 'returned') throw new JudgeError(`Cannot measure this machine's speed: ${outcome.kind}`);
  const measured = Math.max(0.4, outcome.cpuMs / YARDSTICK_MS);
  slot.write(measured);
  return measured;
}

/** The limit of a large case, before the reference's time is known. */
export function floorMs(problem: Problem, input: string, machineSlowness: number): number {
  return (FLOOR_MS + (FLOOR_MS_PER_KB * input.length) / 1000) * machineSlowness * problem.limits.timeFactor;
}

/** Gives every case its limit. The reference is timed as a submission is: in a box, from a cold start. */
export async function withLimits(suite: Suite, problem: Problem, supply: BoxSupply): Promise<Suite<LimitedCase>> {
  const machineSlowness = await slowness(supply);
  return using(new Sandbox(supply, referenceScript(problem), problem), async (sandbox) => {
    const referenceMs = async ({ input }: Case, test: string): Promise<number> => {
      const outcome = await sandbox.runOne(input, { allowanceMs: REFERENCE_ALLOWANCE_MS });
      if (outcome.kind === 'returned') return outcome.cpuMs;
      const cause = outcome.kind === 'threw' ? outcome.error.message : outcome.kind.replaceAll('-', ' ');
      throw new JudgeError(`${problem.folder}/reference.ts fails in the sandbox on "${test}": ${cause}`);
    };
    const limitOf = async (item: Case, test: string): Promise<number> => {
      const floor = floorMs(problem, item.input, machineSlowness);
      const scale = TIMES_THE_REFERENCE * problem.limits.timeFactor;
      const first = scale * (await referenceMs(item, test));
      // Where the reference sets the limit, one slow run of it must not.
      return Math.ceil(
        first <= floor ? floor : Math.max(floor, Math.min(first, scale * (await referenceMs(item, test)))),
      );
    };
    const limited: Suite<LimitedCase> = [];
    for (const test of suite) {
      const cases: LimitedCase[] = [];
      for (const item of test.cases) {
        cases.push({
          ...item,
          limitMs: test.group === 'performance' ? await limitOf(item, test.name) : problem.limits.smallMs,
        });
      }
      limited.push({ ...test, cases });
    }
    return limited;
  });
}
