import { defineProblem, int } from 'tsjudge';
import { uniquePaths } from './reference';

export const MOST_ROUTES = 2_000_000_000;
const side = int(1, 100, { small: 10 });

export default defineProblem({
  title: 'Unique paths',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'uniquePaths',
  params: { m: side, n: side },
  size: { min: 1, max: 100, small: 10, of: (m, n) => Math.max(m, n) },
  rules: { 'The answer is at most 2,000,000,000': (m, n) => uniquePaths(m, n) <= MOST_ROUTES },
  returns: int(1, MOST_ROUTES),
  growth: 'N',
  complexity: 'O(min(m, n))',
  hints: [
    'From which squares can the counter enter a given square?',
    'The routes to a square are those to the square above plus those to the square on its left. Or count directly: every route has the same moves, and differs only in which of them go down.',
  ],
  examples: [{ args: [2, 4], result: 4 }, { args: [4, 5], result: 35 }],
  edges: {
    'one square': [1, 1],
    'two by two': [2, 2],
    'the longest row': [1, 100],
    'the longest column': [100, 1],
    'two long rows': [2, 100],
    'three long columns': [100, 3],
    'a side of two digits': [13, 5],
    'a side with a large factorial': [4, 57],
  },
  large: {
    'nearly square': [17, 18],
    'close to the most routes': [51, 9],
    'twice as wide as tall': [13, 23],
    'sides whose digits run together': [21, 12],
  },
});
