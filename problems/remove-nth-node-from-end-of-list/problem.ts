import { defineProblem, int, linkedList } from 'tsjudge';

export default defineProblem<[number[], number], number[]>({
  title: 'Remove the n-th node from the end',
  topic: 'linked-lists',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'removeNthFromEnd',
  params: { head: linkedList(int(0, 100), { min: 1, max: 30 }), n: int(1, 30) },
  rules: { 'n is at most the number of nodes': (head, n) => n <= head.length },
  repair: (head, n) => [head, 1 + ((n - 1) % head.length)],
  returns: linkedList(int()),
  growth: 'N',
  hints: [
    'To take a node out you need the one before it. Can you reach that without knowing the length?',
    'Send one walker n nodes ahead, then move two in step until the leader is at the last node. Start both from a spare node before the head.',
  ],
  examples: [
    { args: [[9, 4, 7, 4, 2], 3], result: [9, 4, 4, 2] },
    { args: [[9, 4, 7, 4, 2], 5], result: [4, 7, 4, 2] },
  ],
  edges: {
    'the only node': [[6], 1],
    'the last of two': [[6, 8], 1],
    'the first of two': [[6, 8], 2],
    'the second of four': [[1, 2, 3, 4], 3],
    'its value also comes earlier': [[5, 1, 5, 2], 2],
    'the least and greatest values': [[0, 100, 0], 2],
  },
});
