import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

function digits(count: number, random: Random): number[] {
  return [...random.ints(count - 1, 0, 9), random.int(1, 9)];
}

export default defineGenerators(problem, {
  'equal lengths': (n, random) => [digits(n, random), digits(n, random)],
  'any lengths': (n, random) => [digits(n, random), digits(random.int(1, Math.min(100, 2 * n)), random)],
  'all nines, and one digit': (n, random) => [times(n, () => 9), digits(1, random)],
});
