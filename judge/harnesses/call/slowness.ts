import { using } from '../../core/harness';
import { DEFAULT_MEMORY_MB } from '../../core/plan';
import { JudgeError } from '../../errors';
import { cacheSlot } from '../../platform/disk-cache';
import type { BoxSupply } from '../../sandbox/box-supply';
import { Caller, type CallScript } from './caller';

/** A mix of what ordinary solutions do, and its time on the machine where the limits were chosen. */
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
const ALLOWANCE_MS = 10_000;
const DAY_MS = 86_400_000;

/** The judge's or a problem's own CommonJS code, as a script. */
export function scriptOf(code: string, exportName: string): CallScript {
  const modules = [{ file: null, code, map: null, imports: { tsjudge: 'tsjudge' }, awaits: false }];
  return { modules, entries: [{ local: null, path: [exportName], name: exportName }] };
}

/** It stands in for a cache that cannot be written. Suites are kept by this figure, so it must not be measured anew. */
let latest: { day: string; value: number } | undefined;

/** How many times longer code takes here than on the machine where the limits were chosen. Measured once a day. */
export async function slowness(supply: BoxSupply): Promise<number> {
  const day = String(Math.floor(Date.now() / DAY_MS));
  const slot = cacheSlot<number>('speed', process.execPath, day);
  const known = slot.read() ?? (latest?.day === day && latest.value);
  if (known) return known;
  const outcome = await using(
    new Caller({ supply }, scriptOf(YARDSTICK, 'solution'), {}, DEFAULT_MEMORY_MB),
    (caller) => caller.callOne('[10000]', { context: 'shared', repeatMs: 80, allowanceMs: ALLOWANCE_MS }),
  );
  if (outcome.kind !== 'returned') throw new JudgeError(`Cannot measure this machine's speed: ${outcome.kind}`);
  const measured = Math.max(0.4, outcome.cpuMs / YARDSTICK_MS);
  slot.write(measured);
  latest = { day, value: measured };
  return measured;
}
