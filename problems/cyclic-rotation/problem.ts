import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Cyclic rotation',
  topic: 'arrays',
  difficulty: 'easy',
  points: { correctness: 100 },
  params: { A: list(int(-1000, 1000), { max: 100 }), K: int(0, 100) },
  returns: list(int(-1000, 1000)),
  performance: false,
  hints: [
    'After how many rotations is the array back as it began?',
    'Only the remainder of K divided by the length matters: move that many items from the end to the front. Deal with the empty array first, as you cannot divide by its length.',
  ],
  examples: [{ args: [[3, 8, 9, 7, 6], 3], result: [9, 7, 6, 3, 8] }],
  edges: {
    empty: [[], 3],
    'empty, and no rotation': [[], 0],
    'one item': [[5], 7],
    'two items': [[-1000, 1000], 1],
    'no rotation': [[1, 2, 3], 0],
    'one short of a full turn': [[1, 2, 3, 4], 3],
    'a full turn': [[1, 2, 3, 4], 4],
    'one past a full turn': [[1, 2, 3, 4], 5],
    'several full turns': [[1, 2, 3, 4], 12],
    'the most rotations': [[1, 2, 3, 4, 5, 6, 7], 100],
    'K and the length share a factor': [[1, 2, 3, 4, 5, 6], 4],
    'zeros come round to the front': [[1, 0, 2, 0], 3],
    'repeated values': [[1, 1, 2, 1, 2], 2],
  },
});
