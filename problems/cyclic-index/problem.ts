import { defineProblem, int, list } from 'tsjudge';

const item = int(-1e15, 1e15);

export default defineProblem<[number[], number[]], number[]>({
  title: 'Cyclic index',
  topic: 'everyday-numbers',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    items: list(item, { min: 1, max: 100_000 }),
    positions: list(int(-1e15, 1e15, { small: 10_000 }), { max: 100_000 }),
  },
  returns: list(item),
  growth: 'N',
  complexity: 'O(M) for M positions',
  hints: [
    'Positions that are N apart hold the same item. Does your way of using that also work left of 0?',
    'In JavaScript a remainder keeps the sign of the number divided, so a negative position can give a negative index. Add N only when the remainder is below 0.',
  ],
  examples: [
    { args: [[297, 298, 299, 300], [4, 11, 22]], result: [297, 300, 299] },
    { args: [[297, 298, 299, 300], [-1, -4, -7]], result: [300, 297, 298] },
  ],
  edges: {
    'no positions': [[1, 2], []],
    'one item': [[7], [0, 1, -1, 99]],
    'each end, and just past it': [[5, 6, 7], [-1, 0, 2, 3]],
    'whole turns backward': [[5, 6, 7], [-3, -6, -9]],
    'more than one turn backward': [[5, 6, 7], [-4, -5, -1000]],
    'items that are zero, equal or unordered': [[3, 0, 3, -1], [1, 5, -3, 2, 7]],
  },
  large: {
    'positions beyond 32 bits': [[1, 2, 3, 4, 5, 6, 7], [2 ** 31, 2 ** 32, -(2 ** 31) - 1, 1e15, -1e15]],
  },
});
