import { defineProblem, int } from 'tsjudge';

const position = int(1, 1e9, { small: 10_000 });

export default defineProblem({
  title: 'Frog jumps',
  topic: 'time-complexity',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { X: position, Y: position, D: int(1, 1e9) },
  size: 'Y',
  rules: { 'X is at most Y': (X, Y) => X <= Y },
  repair: (X, Y, D) => [Y, X, D],
  returns: int(0),
  growth: '1',
  hints: [
    'Do you have to make the jumps in order to count them?',
    'Divide the distance from X to Y by D. Round up, since any distance left over takes one more jump.',
  ],
  examples: [{ args: [10, 85, 30], result: 3 }],
  edges: {
    'already there': [5, 5, 3],
    'one step': [1, 2, 1],
    'lands exactly on Y': [10, 70, 30],
    'lands one short of Y': [10, 71, 30],
    'lands one past Y': [10, 69, 30],
    'one jump is more than enough': [3, 5, 100],
    'Y is a multiple of D, but the distance is not': [1, 10, 5],
    'the longest jump for the shortest distance': [1, 2, 1e9],
  },
  large: {
    'already at the greatest position': [1e9, 1e9, 1e9],
    'the longest jump for the longest distance': [1, 1e9, 1e9],
    'one huge jump lands exactly': [1, 1e9, 999_999_999],
    'one huge jump lands one short': [1, 1e9, 999_999_998],
  },
});
