import { defineProblem, int, roundTrip, tree } from 'tsjudge';

export default defineProblem<[(number | null)[]], (number | null)[]>({
  title: 'A binary tree to text and back',
  topic: 'trees',
  difficulty: 'hard',
  performance: false,
  points: { correctness: 100 },
  name: 'serialize',
  params: { root: tree(int(-1000, 1000), { max: 10_000 }) },
  returns: roundTrip('deserialize', tree(int())),
  growth: 'N',
  // Copying an array or a string at each node of a chain takes a few seconds, and is no mistake at these sizes.
  limits: { smallMs: 10_000 },
  hints: [
    'The values alone do not fix the shape. What else must the text hold?',
    'Walk the tree in a fixed order, and write a mark for each missing child. Read the pieces back in the same order, and make a node of each that is not a mark.',
  ],
  examples: [{ args: [[4, -12, 4, null, 0]], result: [4, -12, 4, null, 0] }],
  edges: {
    'no nodes': [[]],
    'one node of value zero': [[0]],
    'only a left child': [[1, 2]],
    'only a right child': [[1, null, 2]],
    'all values are equal': [[7, 7, 7, null, 7, 7]],
    'values that could be taken for marks': [[-1, 0, -1, 0, null, -1]],
    'the least and greatest values': [[1000, -1000, 1000]],
  },
});
