import { defineProblem, int, linkedList, list } from 'tsjudge';

const MAX_NODES = 10_000;

export default defineProblem<[number[][]], number[]>({
  title: 'Merge many sorted lists',
  topic: 'heaps',
  difficulty: 'hard',
  performance: false,
  points: { correctness: 100 },
  name: 'mergeKLists',
  params: { lists: list(linkedList(int(-10_000, 10_000), { max: 500, small: 8, sorted: true }), { max: 10_000, small: 12 }) },
  rules: { 'the lists have at most 10,000 nodes in all': (lists) => lists.flat().length <= MAX_NODES },
  size: { min: 0, max: MAX_NODES, small: 40, of: (lists) => lists.flat().length },
  returns: linkedList(int()),
  growth: 'N log N',
  complexity: 'O(N log K), for N nodes in K lists',
  // O(N × K) takes up to about a second at these sizes, and its verdict must not depend on the machine.
  limits: { smallMs: 4000 },
  hints: [
    'If you merge each list in turn into one result, how often do you walk past the same node?',
    'Merge the lists in pairs, then the results in pairs, until one is left. Or keep the heads in a heap, and always take the least.',
  ],
  examples: [{ args: [[[3, 12], [], [-2, 3, 8], [5]]], result: [-2, 3, 3, 5, 8, 12] }],
  edges: {
    'no lists': [[]],
    'one empty list': [[[]]],
    'only empty lists': [[[], [], []]],
    'one list': [[[1, 2, 2]]],
    'empty lists come first': [[[], [], [4]]],
    'an odd number of lists': [[[5], [4], [3], [2], [1]]],
    'all values are equal': [[[0, 0], [0], [0, 0]]],
    'values of different widths and signs': [[[-10_000, 9, 10_000], [-20, -3, 10], [0, 10_000]]],
  },
});
