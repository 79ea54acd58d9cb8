import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/** Gives the courses random numbers and the pairs a random order, so that neither gives a schedule away. */
function disguised(count: number, pairs: number[][], random: Random): [number, number[][]] {
  const numbers = random.shuffle(times(count, (i) => i));
  return [count, random.shuffle(pairs.map((pair) => pair.map((course) => numbers[course])))];
}

/** Each course waits for the two before it, and some for a third. The number of paths is exponential. */
function ladder(count: number): number[][] {
  return times(count, (course) =>
    (course % 2 ? [1, 2, 3] : [1, 2]).filter((back) => back <= course).map((back) => [course, course - back]),
  ).flat();
}

export default defineGenerators(problem, {
  'many paths and no ring': (n, random) => disguised(n, ladder(n), random),
  'many paths and one pair backwards': (n, random) => {
    const first = random.int(0, n - 1);
    return disguised(n, [...ladder(n), [first, random.int(first, n - 1)]], random);
  },
  'a forest, perhaps with a ring': (n, random) => {
    const ring = random.chance(0.5) ? random.int(1, n) : 0;
    const pairs = times(n, (course) => [course, course < ring ? (course + 1) % ring : random.int(-1, course - 1)]);
    return disguised(
      n,
      pairs.filter(([, before]) => before >= 0),
      random,
    );
  },
});
