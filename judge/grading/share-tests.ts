import type { Suite } from '../cases/suite';
import type { Attempt } from './attempt';
import type { LimitedCase } from './limits';
import { runTest, type Trial } from './run-test';

/**
 * Gives the way to run a suite's tests, which must be asked for in order. Meanwhile a `second` box, if there is one,
 * works through the performance tests from the last, until the two meet. Those share no state, so either may run them.
 */
export function shareTests(
  suite: Suite<LimitedCase>,
  first: Trial,
  second?: Trial,
): (index: number) => Promise<Attempt[]> {
  const taken: Promise<Attempt[]>[] = [];
  let reached = -1;
  const workBackwards = async (trial: Trial): Promise<void> => {
    for (let i = suite.length - 1; i > reached && suite[i].group === 'performance'; i--) {
      taken[i] = runTest(trial, suite[i]);
      await taken[i];
    }
  };
  // A fault is met again by whoever asks for that test.
  if (second) workBackwards(second).catch(() => {});
  return (index) => {
    reached = index;
    return taken[index] ?? runTest(first, suite[index]);
  };
}
