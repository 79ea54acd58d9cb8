import type { CallCase } from '../../harnesses/call/calling';
import { slowness } from '../../harnesses/call/slowness';
import { cacheSlot } from '../../platform/disk-cache';
import type { BoxSupply } from '../../sandbox/box-supply';
import type { Suite } from './cases/suite';
import { withLimits } from './limits';
import { withGuesses } from './points';
import type { Problem } from './problem';

/** The characters of input that a thread keeps in memory, over all suites but the latest. */
const MEMORY_CHARS = 32_000_000;

const recent = new Map<string, { suite: Suite<CallCase>; chars: number }>();

/** A problem's suite with its limits: from memory, from disk, or made now. */
export async function suiteFor(problem: Problem, seed: number, supply: BoxSupply): Promise<Suite<CallCase>> {
  const stamp = `${problem.version} ${seed} ${await slowness(supply)}`;
  const slot = cacheSlot<Suite<CallCase>>('suite', problem.folder, stamp);
  let suite = recent.get(stamp)?.suite ?? slot.read();
  if (!suite) {
    // The boxes that are needed next start while this thread makes the cases.
    supply.restock(1);
    const { buildSuite } = await import('./cases/build-suite');
    suite = await withLimits(withGuesses(problem, buildSuite(problem, seed)), problem, supply);
    slot.write(suite);
  }
  recent.delete(stamp);
  let kept = 0;
  for (const [key, { chars }] of [...recent].reverse()) {
    kept += chars;
    if (kept > MEMORY_CHARS) recent.delete(key);
  }
  const chars = suite
    .flatMap(({ cases }) => cases)
    .reduce((sum, item) => sum + item.input.length + item.expected.length, 0);
  recent.set(stamp, { suite, chars });
  return suite;
}
