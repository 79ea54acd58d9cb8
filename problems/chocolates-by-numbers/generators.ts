import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Every place is visited, and a gcd by subtraction takes N rounds.
  'steps of one': (n) => [n, 1],
  // A search for a shared factor runs the whole way, from either end.
  'steps just short of a lap': (n) => [n, Math.max(1, n - 1)],
  'a shared factor': (n, random) => {
    const factor = random.int(1, Math.ceil(Math.sqrt(n)));
    const most = Math.floor(n / factor);
    return [most * factor, random.int(1, most) * factor];
  },
  'any step': (n, random) => [random.int(Math.ceil(n * 0.9), n), random.int(1, n)],
});
