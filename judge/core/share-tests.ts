import type { Attempt, Runner } from './harness';
import type { PlannedCase, PlannedTest } from './plan';

/**
 * Gives the way to run each of a plan's tests once. They must first be asked for in order. Meanwhile a `second` runner, if there is one,
 * works through the timed tests from the last, until the two meet. Those share no state, so either may run them.
 */
export function shareTests<Case extends PlannedCase>(
  tests: PlannedTest<Case>[],
  run: (runner: Runner<Case>, index: number) => Promise<Attempt<Case>[]>,
  first: Runner<Case>,
  second?: Runner<Case>,
): (index: number) => Promise<Attempt<Case>[]> {
  const taken: Promise<Attempt<Case>[]>[] = [];
  let reached = -1;
  const workBackwards = async (runner: Runner<Case>): Promise<void> => {
    // The first runner has the longer way to go, so it gets the box that is ready first.
    await Promise.resolve();
    for (let i = tests.length - 1; i > reached && tests[i].timed; i--) {
      taken[i] = run(runner, i);
      await taken[i];
    }
  };
  // A fault is met again by whoever asks for that test.
  if (second) workBackwards(second).catch(() => {});
  return (index) => {
    reached = Math.max(reached, index);
    if (!tests[index].timed) return run(first, index);
    taken[index] ??= run(first, index);
    return taken[index];
  };
}
