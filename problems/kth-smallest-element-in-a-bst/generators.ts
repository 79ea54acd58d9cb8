import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function rising(n: number, random: Random): number[] {
  return random.distinctInts(n, 0, 10_000).sort((a, b) => a - b);
}

export default defineGenerators(problem, {
  'any place in a random tree': (n, random) => [random.tree(rising(n, random)), random.int(1, n)],
  'the foot of a chain to the left': (n, random) => [random.tree(rising(n, random), 'left'), 1],
  'the foot of a chain to the right': (n, random) => [random.tree(rising(n, random), 'right'), n],
});
