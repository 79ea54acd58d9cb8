import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function split(total: number, m: number, reach: number, random: Random): [number[], number, number[], number] {
  const [front, nums2] = [m, total - m].map((count) => random.ints(count, -reach, reach).sort((a, b) => a - b));
  return [[...front, ...nums2.map(() => 0)], m, nums2, nums2.length];
}

export default defineGenerators(problem, {
  'any split': (n, random) => split(n, random.int(0, n), 1e9, random),
  'equal halves with many ties': (n, random) => split(n, n >> 1, 5, random),
  'all in nums2': (n, random) => split(n, 0, 1000, random),
});
