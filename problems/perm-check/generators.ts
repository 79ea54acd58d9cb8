import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Only a permutation makes every search run to its end.
  shuffled: (n, random) => [random.distinctInts(n, 1, n)],
  falling: (n) => [times(n, (i) => n - i)],
  'rising, with a repeat at the end': (n) => [times(n, (i) => (i === n - 1 && i > 0 ? i : i + 1))],
  'one value raised and one lowered': (n, random) => {
    const values = times(n, (i) => i + 1);
    values[random.int(0, n - 1)]++;
    values[random.int(Math.min(1, n - 1), n - 1)]--;
    return [random.shuffle(values)];
  },
  'all different, with one gap': (n, random) => [random.distinctInts(n, 1, n + 1)],
});
