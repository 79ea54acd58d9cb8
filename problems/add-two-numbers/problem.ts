import { defineProblem, int, linkedList } from 'tsjudge';

const digits = linkedList(int(0, 9), { min: 1, max: 100 });
const isPlain = (number: number[]): boolean => number.length === 1 || number.at(-1) !== 0;
const madePlain = (number: number[]): number[] => (isPlain(number) ? number : number.with(-1, 9));

export default defineProblem<[number[], number[]], number[]>({
  title: 'Add two numbers held as lists',
  topic: 'linked-lists',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'addTwoNumbers',
  params: { l1: digits, l2: digits },
  rules: { 'a list of more than one node does not end in 0': (l1, l2) => isPlain(l1) && isPlain(l2) },
  repair: (l1, l2) => [madePlain(l1), madePlain(l2)],
  returns: linkedList(int()),
  growth: 'N',
  hints: [
    'The digits come in the order in which you would add them on paper.',
    'Walk both lists together with a carry, and count a missing digit as 0. Go on while either list, or the carry, has something left.',
  ],
  examples: [{ args: [[8, 5, 9], [7, 6]], result: [5, 2, 0, 1] }],
  edges: {
    'zero and zero': [[0], [0]],
    'zero and a longer number': [[0], [0, 0, 4]],
    'digits that add up to nine': [[4, 5], [5, 4]],
    'digits that add up to ten': [[5], [5]],
    'a carry runs through the first': [[9, 9, 9], [1]],
    'a carry runs through the second': [[1], [9, 9, 9]],
    'a carry stops part of the way': [[9, 9, 3, 2], [1]],
    'past 32 bits': [[7, 4, 6, 3, 8, 4, 7, 4, 1, 2], [1]],
    'past the safe integers': [[2, 9, 9, 0, 4, 7, 4, 5, 2, 9, 9, 1, 7, 0, 0, 9], [1]],
  },
});
