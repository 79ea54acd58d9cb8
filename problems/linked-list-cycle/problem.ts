import { bool, defineProblem, int, linkedList } from 'tsjudge';

export default defineProblem<[{ values: number[]; pos: number }], boolean>({
  title: 'Cycle in a linked list',
  topic: 'linked-lists',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'hasCycle',
  params: { head: linkedList(int(-100_000, 100_000), { max: 10_000, cycle: true }) },
  returns: bool(),
  growth: 'N',
  hints: [
    'A cycle means that you come to the same node twice. Could you notice that without remembering every node?',
    'Let one walker take one step while another takes two. The fast one either reaches the end, or comes round and meets the slow one.',
  ],
  examples: [
    { args: [{ values: [6, 1, 8, 5, 9], pos: 2 }], result: true },
    { args: [{ values: [6, 1, 6], pos: -1 }], result: false },
  ],
  edges: {
    'no nodes': [{ values: [], pos: -1 }],
    'one node': [{ values: [3], pos: -1 }],
    'one node that links to itself': [{ values: [3], pos: 0 }],
    'two nodes': [{ values: [3, 4], pos: -1 }],
    'a ring of two': [{ values: [3, 4], pos: 0 }],
    'the last links to itself': [{ values: [3, 4, 5], pos: 2 }],
    'equal values and no cycle': [{ values: [7, 7, 7, 7, 7], pos: -1 }],
    'values that could be taken for marks': [{ values: [0, -1, 100_000, -100_000, 1], pos: -1 }],
  },
});
