import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

/** The first of each pair, the second of each pair, and then the lone value. */
function loneLast(n: number, random: Random): number[] {
  const [lone, ...paired] = random.distinctInts(Math.ceil(n / 2), -30_000, 30_000);
  return [...paired, ...paired, lone];
}

export default defineGenerators(problem, {
  shuffled: (n, random) => [random.shuffle(loneLast(n, random))],
  // Each search for a twin is long, and none can be spared.
  'twins far apart, the lone value last': (n, random) => [loneLast(n, random)],
  ascending: (n, random) => [loneLast(n, random).sort((a, b) => a - b)],
});
