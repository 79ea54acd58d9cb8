import { defineGenerators } from 'tsjudge';
import problem from './problem';

const coinCount = (amount: number): number => Math.min(12, 1 + Math.floor(amount / 4));

export default defineGenerators(problem, {
  'random coins': (n, random) => [random.distinctInts(coinCount(n), 2, 14 + Math.floor(n / 20)), n],
  'small coins': (n, random) => [random.distinctInts(coinCount(n), 1, 16), n],
  // No search finds a first answer to prune the others by.
  'even coins and an odd amount': (n, random) => [
    random.distinctInts(coinCount(n), 1, 12 + Math.floor(n / 100)).map((half) => 2 * half),
    Math.max(0, n - 1 + (n % 2)),
  ],
});
