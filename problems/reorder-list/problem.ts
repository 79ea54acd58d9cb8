import { defineProblem, inPlace, int, linkedList } from 'tsjudge';

export default defineProblem<[number[]], number[]>({
  title: 'Reorder a list from both ends',
  topic: 'linked-lists',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'reorderList',
  params: { head: linkedList(int(1, 1000), { min: 1, max: 50_000 }) },
  returns: inPlace('head', linkedList(int())),
  growth: 'N',
  // Room for shift() and unshift() on an array of all the nodes.
  limits: { timeFactor: 2.5 },
  hints: [
    'Every second node of the result comes from the back half. In what order?',
    'Find the middle, cut the list there, and reverse the back half. Then take nodes from the two halves in turn.',
  ],
  examples: [
    { args: [[10, 20, 30, 40, 50, 60]], result: [10, 60, 20, 50, 30, 40] },
    { args: [[7, 4, 9]], result: [7, 9, 4] },
  ],
  edges: {
    'one node': [[5]],
    'two nodes': [[5, 2]],
    'four nodes': [[4, 3, 2, 1]],
    'seven nodes': [[1, 2, 3, 4, 5, 6, 7]],
    'equal values at the two ends': [[1, 2, 3, 4, 1]],
    'the least and greatest values': [[1000, 1, 1, 1000]],
  },
});
