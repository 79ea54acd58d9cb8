import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/** Random values, cut into sorted lists of this length. The last list may be shorter. */
function listsOf(n: number, length: number, bound: number, random: Random): number[][] {
  return times(Math.ceil(n / length), (i) =>
    random.ints(Math.min(length, n - i * length), -bound, bound).sort((a, b) => a - b),
  );
}

export default defineGenerators(problem, {
  'one node in each list': (n, random) => [listsOf(n, 1, 10_000, random)],
  'a few long lists': (n, random) => [listsOf(n, Math.min(500, 5 * Math.ceil(Math.sqrt(n + 1))), 10_000, random)],
  'few values, among empty lists': (n, random) => [
    random.shuffle([...listsOf(n, 7, 3, random), ...times(Math.floor(n / 10), () => [])]),
  ],
});
