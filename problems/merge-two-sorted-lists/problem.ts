import { defineProblem, int, linkedList } from 'tsjudge';

const sortedList = linkedList(int(-100, 100), { max: 50, sorted: true });

export default defineProblem<[number[], number[]], number[]>({
  title: 'Merge two sorted lists',
  topic: 'linked-lists',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'mergeTwoLists',
  params: { list1: sortedList, list2: sortedList },
  returns: linkedList(int()),
  growth: 'N',
  complexity: 'O(N + M)',
  hints: [
    'Only two nodes can be the first of the result. Which?',
    'Move the lesser of the two heads to the end of the result until one list runs out, then attach the other. A spare node in front of the result saves a special case.',
  ],
  examples: [{ args: [[2, 6, 9], [-1, 6]], result: [-1, 2, 6, 6, 9] }],
  edges: {
    'both are empty': [[], []],
    'the first is empty': [[], [0, 3]],
    'the second is empty': [[0, 3], []],
    'all values are equal': [[5, 5], [5, 5, 5]],
    'the first lies wholly below the second': [[1, 2], [3, 4, 5]],
    'the second lies wholly below the first': [[3, 4, 5], [1, 2]],
    'a zero among negatives and positives': [[-2, 0, 2], [-1, 1]],
    'values of one, two and three digits': [[-100, 9, 100], [-20, -3, 10]],
  },
});
