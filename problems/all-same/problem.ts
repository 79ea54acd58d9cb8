import { bool, defineProblem, drawn, int, list, nullable, text, union } from 'tsjudge';
import type { Item } from './reference';

const anyItems = list(nullable(union(int(-1e15, 1e15), text({ max: 100 }))), { max: 100_000 });

export default defineProblem<[Item[]], boolean>({
  title: 'All the same',
  topic: 'everyday-lists',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    // Random items nearly always differ at once, so most lists get copies of their first item in all places but one.
    items: drawn(anyItems, (fc, scale) => {
      const items = anyItems.arbitrary(fc, scale);
      const nearlySame = fc
        .tuple(items, fc.nat())
        .map(([list, odd]) => list.map((item, i) => (i === odd % (2 * list.length) ? item : list[0])));
      return fc.oneof(items, nearlySame, nearlySame, nearlySame);
    }),
  },
  returns: bool(),
  growth: 'N',
  hints: [
    'How many items does each one really need to be compared with?',
    'Compare each item strictly with the first. The trap is to take null, 0 or the empty text for "nothing seen yet", when they are items like any other.',
  ],
  examples: [
    { args: [['a', 'a', 'a']], result: true },
    { args: [[1, null, 1]], result: false },
    { args: [[1, '1']], result: false },
  ],
  edges: {
    'no items': [[]],
    'one item': [[5]],
    'only nulls': [[null, null, null]],
    'only zeros': [[0, 0, 0]],
    'only empty text': [['', '']],
    'null comes first': [[null, 2, 2]],
    'null comes last': [['a', 'a', null]],
    'zero comes first': [[0, 2, 2]],
    'zero and empty text': [[0, '']],
    'null and zero': [[null, 0]],
    'null and empty text': [[null, '']],
    'null and its name': [[null, 'null']],
    'texts that differ in case': [['a', 'A']],
    'texts that are one number': [['1', '01']],
    'the middle only looks the same': [[1, '1', 1]],
    'equal in pairs': [[1, 1, 2, 2]],
    'the first is the average': [[2, 1, 3]],
    'numbers that are equal in 32 bits': [[1, 4_294_967_297]],
  },
});
