import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/** Different values, then `copies` of one more: a search that counts each value in turn finds it last. */
function endingInCopies(n: number, copies: number, random: Random): number[] {
  const [repeated, ...others] = random.distinctInts(n - copies + 1, -(2 ** 31), 2 ** 31 - 1);
  return [...others, ...times(copies, () => repeated)];
}

const bareMajority = (n: number): number => Math.min(n, Math.floor(n / 2) + 1);

export default defineGenerators(problem, {
  'a bare majority at the end': (n, random) => [endingInCopies(n, bareMajority(n), random)],
  'a bare majority, scattered': (n, random) => [random.shuffle(endingInCopies(n, bareMajority(n), random))],
  'one short of a majority': (n, random) => [random.shuffle(endingInCopies(n, Math.floor(n / 2), random))],
  'zeros and ones': (n, random) => [random.ints(n, 0, 1)],
  'all different': (n, random) => [random.distinctInts(n, -n, n)],
});
