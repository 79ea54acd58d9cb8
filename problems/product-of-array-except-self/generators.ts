import { defineGenerators, type Random, times } from 'tsjudge';
import problem, { scaledDown } from './problem';

function nonZeros(n: number, random: Random): number[] {
  const [nums] = scaledDown(times(n, () => random.pick([-1, 1]) * random.int(1, 30)));
  return random.shuffle(nums);
}

export default defineGenerators(problem, {
  'no zero': (n, random) => [nonZeros(n, random)],
  'one zero': (n, random) => [nonZeros(n, random).with(random.int(0, n - 1), 0)],
  'two zeros': (n, random) => [random.shuffle([0, 0, ...nonZeros(n - 2, random)])],
});
