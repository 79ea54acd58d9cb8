import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function without(n: number, missing: number): number[] {
  return times(n, (i) => (i < missing ? i : i + 1));
}

export default defineGenerators(problem, {
  shuffled: (n, random) => [random.shuffle(without(n, random.int(0, n)))],
  'descending, without the greatest': (n) => [without(n, n).reverse()],
  'ascending, without zero': (n) => [without(n, 0)],
});
