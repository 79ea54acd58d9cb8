import { defineProblem, int, list, times } from 'tsjudge';
import { solution } from './reference';

const GREATEST_SUM = 2_147_483_647;

export default defineProblem({
  title: 'Max slice sum',
  topic: 'maximum-slice',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1e6, 1e6), { min: 1, max: 1_000_000 }) },
  rules: { 'No slice has a sum above 2,147,483,647': (A) => solution(A) <= GREATEST_SUM },
  // Scaling all values alike keeps their signs and order. Rounding down keeps every sum within the bound.
  repair: (A) => {
    const scale = GREATEST_SUM / Math.max(GREATEST_SUM, solution(A));
    return [A.map((value) => Math.floor(value * scale))];
  },
  returns: int(-2_147_483_648, GREATEST_SUM),
  growth: 'N',
  hints: [
    'If you knew the best slice that ends at one element, what could you say about the best that ends at the next?',
    "At each element, extend the best slice that ends just before it, or start anew if that slice's sum is negative. Keep the greatest sum seen, starting from the first element and not from 0.",
  ],
  examples: [{ args: [[3, 2, -6, 4, 0]], result: 5 }],
  edges: {
    'one positive element': [[7]],
    'one negative element': [[-7]],
    'all zero': [[0, 0, 0]],
    'all positive': [[1, 2, 3]],
    'all negative': [[-5, -2, -10, -3]],
    'zero among negatives': [[-2, 0, -1]],
    'the first element alone': [[5, -6, 4]],
    'the last element alone': [[4, -6, 5]],
    'a negative start': [[-2, 1]],
    'a dip worth crossing': [[4, -3, 4]],
    'a dip that breaks even': [[4, -4, 4]],
    'the greatest element is left out': [[5, -9, 3, 3]],
    'the least values': [[-1e6, -1e6]],
    'least and greatest values': [[1e6, -1e6, 1e6, 1e6, -1e6]],
  },
  large: {
    'the greatest sum': () => [[-1, ...times(2147, () => 1e6), 483_647, -1]],
    'a running total far below 32 bits': () => [times(10_000, (i) => (i % 5000 < 4997 ? -1e6 : i))],
  },
});
