import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** The arguments for as many ranges as go with this N: 30,000 at the greatest. */
function withRanges(n: number, range: () => number[]): [number, number[], number[]] {
  const ranges = times(Math.ceil((n * 3) / 5), range);
  return [n, ranges.map(([from]) => from), ranges.map(([, to]) => to)];
}

export default defineGenerators(problem, {
  // Walking a range costs N, and too few ranges repeat for remembered answers to help.
  'long ranges': (n, random) =>
    withRanges(n, () => [random.int(1, Math.min(9, Math.ceil(n / 2))), random.int(Math.ceil(n * 0.85), n)]),
  // Searching a list of the semiprimes for the ends of a range is slow from either side.
  'short ranges': (n, random) =>
    withRanges(n, () => {
      const from = random.int(1, n);
      return [from, Math.min(n, from + random.int(0, 9))];
    }),
  'any ranges': (n, random) => withRanges(n, () => random.ints(2, 1, n).sort((a, b) => a - b)),
});
