import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Tape equilibrium',
  topic: 'time-complexity',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1000, 1000), { min: 2, max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'How do the two sums change when the cut moves one place?',
    'Sum the whole array once, then move one item at a time from the right sum to the left, and keep the least imbalance. Stop before the right part is empty.',
  ],
  examples: [{ args: [[3, 1, 2, 4, 3]], result: 1 }],
  edges: {
    'two opposite items': [[-1000, 1000]],
    'two equal items': [[7, 7]],
    'all zeros': [[0, 0, 0]],
    'all negative': [[-10, -20, -30, -40, -5]],
    'the first cut is best': [[10, 1, 2, 3]],
    'the last cut is best': [[1, 2, 3, 10]],
    'an empty part would be better': [[5, 1, 1, -7]],
    'a perfect cut, then worse ones': [[3, 1, 1, 1]],
    'the imbalance rises before its least': [[4, 5, -9, 3, 3]],
    'imbalances of one and two digits': [[6, 1, 1, 13]],
  },
});
