import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/** A path through all the nodes in random order, and each other edge with this probability. */
function connected(count: number, density: number, random: Random): [number[][]] {
  const order = random.shuffle(times(count, (i) => i));
  const neighbours = times(count, (): number[] => []);
  for (const [i, from] of order.entries()) {
    for (const to of order.slice(0, i)) {
      if (to !== order[i - 1] && !random.chance(density)) continue;
      neighbours[from].push(to + 1);
      neighbours[to].push(from + 1);
    }
  }
  return [neighbours];
}

export default defineGenerators(problem, {
  'a path': (n, random) => connected(n, 0, random),
  'a few rings': (n, random) => connected(n, 2 / (n + 2), random),
  'every edge': (n, random) => connected(n, 1, random),
});
