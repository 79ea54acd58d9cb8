import { anyOrder, defineProblem, int, list } from 'tsjudge';

const interval = list(int(0, 10_000), { min: 2, max: 2, sorted: true });

export default defineProblem({
  title: 'Merge intervals',
  topic: 'intervals',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'merge',
  params: { intervals: list(interval, { min: 1, max: 10_000 }) },
  returns: list(interval),
  check: anyOrder(),
  growth: 'N log N',
  // Comparing all pairs of 10,000 intervals takes about as long as a performance test allows.
  performance: false,
  hints: [
    'In which order would intervals that belong together stand side by side?',
    'Sort by start. Each interval then either reaches back to the last merged one, and may extend it, or begins a new one.',
  ],
  examples: [
    { args: [[[12, 15], [3, 7], [20, 20], [5, 9], [9, 10]]], result: [[3, 10], [12, 15], [20, 20]] },
  ],
  edges: {
    'one interval': [[[2, 5]]],
    'two that touch': [[[2, 4], [4, 6]]],
    'two that are one apart': [[[2, 4], [5, 6]]],
    'two that are equal': [[[2, 4], [2, 4]]],
    'one holds two others': [[[1, 9], [2, 3], [5, 6]]],
    'the last joins all the others': [[[1, 2], [4, 5], [7, 8], [2, 7]]],
    'in descending order': [[[7, 8], [4, 5], [1, 2]]],
    'equal starts': [[[3, 8], [3, 3], [3, 5]]],
    'points at zero and one': [[[1, 1], [0, 0], [0, 0]]],
    'starts of one to three digits': [[[10, 12], [100, 101], [9, 10], [2, 3]]],
    'the least and greatest ends': [[[10_000, 10_000], [0, 9999]]],
  },
});
