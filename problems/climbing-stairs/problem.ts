import { defineProblem, int } from 'tsjudge';

export default defineProblem({
  title: 'Climbing stairs',
  topic: 'dynamic-programming',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  name: 'climbStairs',
  params: { n: int(1, 45, { small: 24 }) },
  returns: int(1),
  growth: 'N',
  hints: [
    'Where could you have stood just before your last stride?',
    'The ways to a step are the ways to the step below it plus the ways to the one below that. Work upward, so that each count is found once.',
  ],
  examples: [{ args: [4], result: 5 }, { args: [7], result: 21 }],
  edges: {
    'one step': [1],
    'two steps': [2],
    'three steps': [3],
  },
  large: { 'one step short of the tallest': [44] },
});
