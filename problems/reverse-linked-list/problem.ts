import { defineProblem, int, linkedList } from 'tsjudge';

export default defineProblem<[number[]], number[]>({
  title: 'Reverse a linked list',
  topic: 'linked-lists',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'reverseList',
  params: { head: linkedList(int(-5000, 5000), { max: 5000 }) },
  returns: linkedList(int()),
  growth: 'N',
  hints: [
    'Every link must end up pointing the other way. What do you lose at the moment when you turn one?',
    'Keep the part that is already reversed. Note the next node, put the current one in front of that part, and go on from the node that you noted.',
  ],
  examples: [{ args: [[8, 3, 3, 6]], result: [6, 3, 3, 8] }],
  edges: {
    'no nodes': [[]],
    'one node': [[4]],
    'two nodes': [[4, 9]],
    'zeros at both ends and within': [[0, 1, 0, 2, 0]],
    'the least and greatest values': [[-5000, 7, 5000]],
  },
});
