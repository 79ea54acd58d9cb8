import { defineProblem, int, list } from 'tsjudge';

const GREATEST_COIN = 2_147_483_647;

export default defineProblem({
  title: 'Coin change',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'coinChange',
  params: {
    coins: list(int(1, GREATEST_COIN, { small: 20 }), { min: 1, max: 12, small: 5, distinct: true }),
    amount: int(0, 10_000, { small: 18 }),
  },
  size: 'amount',
  returns: int(-1),
  growth: 'N',
  complexity: 'O(coins · amount)',
  // This leaves room for a memo with text keys. Searches without a memo are exponential.
  limits: { timeFactor: 10 },
  hints: [
    'Taking the largest coin that fits can go wrong. If you knew the answers for all smaller amounts, how would you use them?',
    'Fill a table from 0 upward. An amount takes one coin more than the best of the amounts that lie one coin below it.',
  ],
  examples: [{ args: [[6, 1, 9], 13], result: 3 }, { args: [[4, 6], 9], result: -1 }],
  edges: {
    'nothing to pay': [[3], 0],
    'one coin is the amount': [[7], 7],
    'every coin is too large': [[5, 8], 4],
    'ones alone': [[1], 17],
    'the largest coin leads nowhere': [[5, 3], 9],
    'the largest coin wastes coins': [[1, 4, 5], 8],
    'the first way found is not the best': [[1, 7, 10], 14],
    'values of one and two digits': [[2, 10, 9], 29],
    'the greatest amount that cannot be paid': [[5, 7], 23],
    'the greatest coin alone': [[GREATEST_COIN], 3],
    'the greatest coin among others': [[2, GREATEST_COIN, 1], 5],
    'one coin is the greatest amount': [[10_000], 10_000],
  },
  large: { 'ten thousand ones': [[1], 10_000] },
});
