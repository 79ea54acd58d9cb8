import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function allBut(missing: number, n: number): number[] {
  return times(n, (i) => (i + 1 < missing ? i + 1 : i + 2));
}

export default defineGenerators(problem, {
  shuffled: (n, random) => [random.shuffle(allBut(random.int(1, n + 1), n))],
  // A search for each number in turn cannot end early.
  'falling, without the greatest': (n) => [allBut(n + 1, n).reverse()],
  'shuffled, with a late gap': (n, random) => [random.shuffle(allBut(Math.max(1, n), n))],
  'rising, without the least': (n) => [allBut(1, n)],
});
