import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** Half as many queries as letters, each with the two ends that `range` gives, in either order. */
function withQueries(S: string, range: () => number[]): [string, number[], number[]] {
  const ranges = times(Math.ceil(S.length / 2), range);
  return [S, ranges.map((ends) => Math.min(...ends)), ranges.map((ends) => Math.max(...ends))];
}

export default defineGenerators(problem, {
  'random letters, short ranges': (n, random) =>
    withQueries(random.text(n, 'ACGT'), () => {
      const from = random.int(0, n - 1);
      return [from, Math.min(n - 1, from + random.int(0, 5))];
    }),
  'lesser letters are rare': (n, random) => {
    const letters = times(n, () => (random.chance(Math.min(0.5, 12 / n)) ? random.pick('ACG') : 'T'));
    return withQueries(letters.join(''), () => random.ints(2, 0, n - 1));
  },
  // No search for a lesser letter ends early, and the ranges differ, so remembering answers is of no use.
  'long ranges of the greatest letter': (n, random) =>
    withQueries('T'.repeat(n), () => [random.int(0, Math.min(9, n - 1)), random.int(Math.floor(n * 0.9), n - 1)]),
  // A list of each letter's places is long, and so is a walk along it to the start of a range.
  'four blocks, from least to greatest': (n, random) =>
    withQueries(times(n, (i) => 'ACGT'[Math.floor((4 * i) / n)]).join(''), () =>
      random.ints(2, Math.floor(n / 5), n - 1),
    ),
  'the least letter, and ranges at the very end': (n, random) =>
    withQueries('C'.padStart(n, 'A'), () => [Math.max(0, n - random.int(1, 3)), n - 1]),
});
