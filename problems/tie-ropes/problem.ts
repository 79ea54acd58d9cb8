import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Tie ropes',
  topic: 'greedy',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { K: int(1, 1e9), A: list(int(1, 1e9), { min: 1, max: 100_000, small: 16 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'Once a rope is K long, is anything gained by tying more to it?',
    'Go from the left, and tie ropes together until the length reaches K. Then count that rope, and start a new one with the next.',
  ],
  examples: [{ args: [4, [1, 2, 3, 4, 1, 1, 3]], result: 3 }],
  edges: {
    'one rope, just too short': [5, [4]],
    'one rope, exactly long enough': [5, [5]],
    'one rope, long enough for two': [5, [10]],
    'all together are just too short': [7, [1, 2, 3]],
    'all together are exactly long enough': [6, [1, 2, 3]],
    'every rope counts alone': [1, [1, 2, 1, 3]],
    'a short rope is left over': [4, [2, 2, 3]],
    'spare length does not carry over': [4, [3, 3, 2]],
    'a long rope parts two short ones': [4, [2, 4, 2]],
    'another order would give more': [4, [1, 1, 3, 3]],
    'the greatest lengths': [1e9, [999_999_999, 1e9, 1e9, 1, 999_999_999]],
  },
});
