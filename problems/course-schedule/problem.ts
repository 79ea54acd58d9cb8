import { bool, defineProblem, graph, int } from 'tsjudge';

const distinct = (pairs: number[][]): number[][] => [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];

export default defineProblem<[number, number[][]], boolean>({
  title: 'Courses and prerequisites',
  topic: 'graphs',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'canFinish',
  params: {
    numCourses: int(1, 2000, { small: 14 }),
    prerequisites: graph({ nodes: 'numCourses', edges: { max: 5000, small: 9 }, directed: true, simple: false }),
  },
  size: 'numCourses',
  rules: { 'no pair comes twice': (_, pairs) => distinct(pairs).length === pairs.length },
  repair: (count, pairs) => [count, distinct(pairs)],
  returns: bool(),
  growth: 'N',
  complexity: 'O(courses + pairs)',
  hints: [
    'Which courses can you take first? What changes for the others once you have?',
    'Count what each course still waits for. Take any whose count is zero, and lower the counts of those that wait for it. See whether all get taken.',
  ],
  examples: [
    { args: [4, [[2, 0], [3, 2], [3, 0]]], result: true },
    { args: [4, [[2, 0], [3, 2], [0, 3]]], result: false },
  ],
  edges: {
    'no pairs': [3, []],
    'its own prerequisite': [2, [[1, 1]]],
    'two that wait for each other': [2, [[0, 1], [1, 0]]],
    'two ways to one course': [4, [[0, 1], [0, 2], [1, 3], [2, 3]]],
    'a ring away from course 0': [5, [[1, 0], [2, 3], [3, 4], [4, 2]]],
    'a ring behind a free course': [3, [[1, 0], [1, 2], [2, 1]]],
    'a ring through the first of two prerequisites': [4, [[0, 1], [0, 2], [1, 0], [1, 3]]],
    'more pairs than courses': [4, [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]],
  },
  // The inputs are too short to tell a pass over the pairs for each course from one pass. The limit is for searches that try every path.
  limits: { timeFactor: 5 },
});
