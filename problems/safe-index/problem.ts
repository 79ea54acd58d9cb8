import { bool, defineProblem, int, list, nullable, text, union } from 'tsjudge';
import type { Item } from './reference';

const item = union(int(-1e15, 1e15), text({ max: 100 }), bool());

export default defineProblem<[Item[], number[]], (Item | null)[]>({
  title: 'Safe index',
  topic: 'everyday-lists',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    items: list(item, { max: 100_000 }),
    indexes: list(int(-1e15, 1e15), { max: 100_000 }),
  },
  returns: list(nullable(item)),
  growth: 'N',
  complexity: 'O(M) for M indexes',
  hints: [
    'Can you tell whether an index is in range by whether the item there counts as true?',
    'No: 0, false and the empty text are real items, and must come back unchanged. Test the index itself against 0 and N, so that a negative one never counts from the end.',
  ],
  examples: [{ args: [['a', 0, false], [1, 3, 0, -1, 2]], result: [0, null, 'a', null, false] }],
  edges: {
    'no items': [[], [0, -1, 1]],
    'no indexes': [[1, 2], []],
    'each end, and just past it': [[7, 8, 9], [-1, 0, 2, 3]],
    'falsy items': [[0, '', false], [0, 1, 2]],
    'text that looks like another type': [['1', 'true', 'null', 'undefined'], [0, 1, 2, 3]],
    'negative indexes': [['a', 'b'], [-1, -2, -3]],
    'one index again and again': [[true, 5], [1, 1, 0, 1]],
    'indexes that wrap in 32 bits': [['a', 'b'], [4_294_967_296, 4_294_967_297, -4_294_967_295, 2_147_483_648]],
  },
});
