import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function rising(n: number, bound: number, random: Random): number[] {
  return random.distinctInts(n, -bound, bound - 1).sort((a, b) => a - b);
}

// A tree of random values is seldom a search tree, so these make ones that are, or that miss by one value.
export default defineGenerators(problem, {
  'a search tree': (n, random) => [random.tree(rising(n, 2 ** 31, random))],
  'a search tree that is a chain': (n, random) => [random.tree(rising(n, n, random), 'path')],
  'two neighbours in order are swapped': (n, random) => {
    const values = rising(n, n, random);
    const at = random.int(0, Math.max(0, n - 2));
    return [random.tree(values.toSpliced(at, 2, ...values.slice(at, at + 2).reverse()))];
  },
  'one value occurs twice': (n, random) => {
    const values = rising(n, n, random);
    const at = random.int(Math.min(1, n - 1), n - 1);
    return [random.tree(values.with(at, values[Math.max(0, at - 1)]), 'balanced')];
  },
});
