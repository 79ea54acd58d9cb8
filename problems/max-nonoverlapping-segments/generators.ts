import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function ascending(values: number[]): number[] {
  return values.sort((a, b) => a - b);
}

export default defineGenerators(problem, {
  // Every segment is chosen, so checking each against those chosen before costs N.
  'none overlap': (n) => [times(n, (i) => i), times(n, (i) => i)],
  // A search for a segment that fits, forward or back, never finds one.
  'all overlap': (n, random) => [random.ints(n, 0, 4), ascending(random.ints(n, 4, 9))],
  'each touches the next': (n) => [times(n, (i) => i), times(n, (i) => i + 1)],
  'short segments': (n, random) => {
    const B = ascending(random.ints(n, 0, 3 * n));
    return [B.map((end) => Math.max(0, end - random.int(0, 6))), B];
  },
  'any segments': (n, random) => {
    // The line grows with n, so that small tests stay affordable for a solution that marks every point.
    const B = ascending(random.ints(n, 0, Math.min(1e9, 2 * n * n)));
    return [B.map((end) => random.int(0, end)), B];
  },
});
