import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function sorted(count: number, bound: number, random: Random): number[] {
  return random.ints(count, -bound, bound).sort((a, b) => a - b);
}

export default defineGenerators(problem, {
  'equal lengths': (n, random) => [sorted(n, 100, random), sorted(n, 100, random)],
  'any lengths, few values': (n, random) => [sorted(n, 3, random), sorted(random.int(0, 50), 3, random)],
});
