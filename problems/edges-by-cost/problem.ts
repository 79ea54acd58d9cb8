import { defineProblem, int, list, tuple } from 'tsjudge';
import type { Edge } from './reference';

const part = int(-1e15, 1e15);
const edges = list(tuple(part, part, part), { max: 100_000 });

export default defineProblem<[Edge[]], Edge[]>({
  title: 'Edges by cost',
  topic: 'everyday-ordering',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { edges },
  returns: edges,
  growth: 'N log N',
  hints: [
    'Once the edges are in the required order, where are the exact repeats?',
    'A Set tells arrays apart by identity, and the default sort compares them as text. Sort numerically on all three parts, then drop each edge that agrees in all three with the one before.',
  ],
  examples: [{ args: [[[2, 3, 5], [1, 4, 5], [3, 1, 2], [2, 3, 5]]], result: [[3, 1, 2], [1, 4, 5], [2, 3, 5]] }],
  edges: {
    'no edges': [[]],
    'one loop that costs nothing': [[[0, 0, 0]]],
    'one edge three times': [[[1, 2, 3], [1, 2, 3], [1, 2, 3]]],
    'an edge and its reverse': [[[2, 1, 4], [1, 2, 4]]],
    'the same ends at two costs': [[[1, 2, 7], [1, 2, 3]]],
    'only the last end differs': [[[1, 3, 4], [1, 2, 4], [1, 3, 4]]],
    'numbers of one and two digits': [[[1, 1, 10], [1, 1, 9], [10, 1, 9], [9, 10, 9], [9, 9, 9]]],
    'digits that run together': [[[1, 11, 1], [11, 1, 1], [1, 1, 11]]],
    'negative costs': [[[1, 2, -1], [1, 2, 0], [1, 2, -2]]],
    'costs beyond 32 bits': [[[1, 2, 4_294_967_297], [1, 2, 1], [1, 2, 2_147_483_648]]],
  },
  // Edges are often turned into text to find the repeats, and some comparators read that text again each time.
  limits: { timeFactor: 4 },
});
