import { bool, defineProblem, int, tree } from 'tsjudge';

const anyTree = tree(int(-10_000, 10_000), { max: 100 });

export default defineProblem<[(number | null)[], (number | null)[]], boolean>({
  title: 'Same tree',
  topic: 'trees',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'isSameTree',
  params: { p: anyTree, q: anyTree },
  returns: bool(),
  growth: 'N',
  hints: [
    'What must hold for the two roots, and what for the things below them?',
    'Walk both trees together. At each place both nodes must be missing, or both be there with equal values.',
  ],
  examples: [
    { args: [[7, 4, 9, 5], [7, 4, 9, 5]], result: true },
    { args: [[7, 4, 9, 5], [7, 4, 9, null, 5]], result: false },
  ],
  edges: {
    'both are empty': [[], []],
    'only the first is empty': [[], [0]],
    'only the second is empty': [[0], []],
    'equal values in different shapes': [[1, 1], [1, null, 1]],
    'mirror images': [[1, 2, 3], [1, 3, 2]],
    'a zero against a missing child': [[1, 0], [1]],
    'minus one against a missing child': [[1], [1, -1]],
    'only the last value differs': [[1, 2, 3], [1, 2, -3]],
    'the same digits, split differently': [[1, 23], [12, 3]],
    'the same, with the least and greatest values': [[0, -10_000, 10_000], [0, -10_000, 10_000]],
  },
});
