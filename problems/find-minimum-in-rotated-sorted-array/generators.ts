import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function rotated(n: number, cut: number, random: Random): number[] {
  const sorted = random.distinctInts(n, -5000, 5000).sort((a, b) => a - b);
  return [...sorted.slice(cut), ...sorted.slice(0, cut)];
}

export default defineGenerators(problem, {
  'cut anywhere': (n, random) => [rotated(n, random.int(0, n - 1), random)],
  'cut beside an end': (n, random) => [rotated(n, random.pick([1, n - 1]), random)],
  'not cut': (n, random) => [rotated(n, 0, random)],
});
