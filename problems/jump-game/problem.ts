import { bool, defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Jump game',
  topic: 'greedy',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'canJump',
  params: { nums: list(int(0, 100_000), { min: 1, max: 10_000, small: 16 }) },
  returns: bool(),
  growth: 'N',
  // At this length quadratic solutions would straddle the usual limit, so they pass. Exponential searches do not.
  limits: { timeFactor: 20 },
  hints: [
    'If you can reach an index, what do you know about the indexes before it?',
    'Walk from the left and keep the farthest index within reach. You are stuck if the walk gets beyond it.',
  ],
  examples: [{ args: [[2, 4, 0, 0, 1, 0]], result: true }, { args: [[1, 2, 1, 0, 5]], result: false }],
  edges: {
    'already at the end': [[0]],
    'stuck at the start': [[0, 5]],
    'a zero at the end': [[1, 1, 0]],
    'exactly over the zeros': [[3, 0, 0, 0]],
    'one short of the end': [[2, 0, 0, 1]],
    'a leap that could pass the end': [[9, 0, 0]],
    'the longest leap is a trap': [[2, 3, 0, 0, 1]],
    'a long leap out of reach': [[1, 0, 9, 1, 1]],
    'an earlier leap reaches farther than a later one': [[4, 1, 0, 0, 1, 0]],
    'the second gap is too wide': [[2, 0, 2, 0, 0, 1]],
    'the greatest leap': [[1, 100_000, 0, 0, 0]],
  },
  large: { 'single steps all the way': () => [times(10_000, () => 1)] },
});
