import type { Attempt, Runner } from './harness';
import type { PlannedCase, PlannedTest } from './plan';

const CLOSE_MISS_RERUNS = 2;

/** A case is killed at this many times its limit. One that ends in between is a close miss. */
export const KILL_FACTOR = 1.5;

/** Runs one case afresh. A failure that could be the machine's doing is run again before it counts. */
async function runCase<Case extends PlannedCase>(
  runner: Runner<Case>,
  item: Case,
  how: { killFactor: number; timed?: boolean },
): Promise<Attempt<Case>> {
  const usedBox = runner.hasRun;
  let attempt = await runner.run(item, how);
  // What earlier cases left behind may have used the memory; and a box can be killed from outside.
  if (attempt.ending === 'crashed' || (attempt.verdict === 'memory-limit' && usedBox))
    attempt = await runner.run(item, how);
  for (let i = 0; i < CLOSE_MISS_RERUNS && attempt.verdict === 'time-limit' && attempt.ending === 'finished'; i++) {
    const again = await runner.run(item, how);
    if (again.ending === 'finished' && again.verdict !== 'runtime-error') attempt = again;
  }
  return attempt;
}

/** Runs a test's cases up to the first that fails. */
export async function runTest<Case extends PlannedCase>(
  runner: Runner<Case>,
  { cases, shared, timed }: Pick<PlannedTest<Case>, 'cases' | 'shared' | 'timed'>,
  killFactor = KILL_FACTOR,
): Promise<Attempt<Case>[]> {
  const attempts: Attempt<Case>[] = [];
  // Batches start small, so that little is run past a failure, and grow while all goes well.
  for (let batch = 4; attempts.length < cases.length; batch = Math.min(8 * batch, 512)) {
    const next = cases.slice(attempts.length, attempts.length + batch);
    const quick = shared && runner.runShared ? await runner.runShared(next) : [undefined];
    for (const [i, first] of quick.entries()) {
      const attempt = first?.verdict === 'accepted' ? first : await runCase(runner, next[i], { killFactor, timed });
      attempts.push(attempt);
      if (attempt.verdict !== 'accepted') return attempts;
    }
  }
  return attempts;
}
