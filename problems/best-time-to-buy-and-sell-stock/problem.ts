import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Best time to buy and sell stock',
  topic: 'sliding-window',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  name: 'maxProfit',
  params: { prices: list(int(0, 10_000), { min: 1, max: 100_000 }) },
  returns: int(0, 10_000),
  growth: 'N',
  hints: [
    'If you had to sell today, on which earlier day would you wish to have bought?',
    'Carry the lowest price so far through the list, and keep the greatest difference between a price and that one.',
  ],
  examples: [
    { args: [[9, 4, 6, 12, 2, 8]], result: 8 },
    { args: [[5, 5, 3]], result: 0 },
  ],
  edges: {
    'one day': [[7]],
    'the price never changes': [[3, 3, 3]],
    'the price only falls': [[9, 6, 2, 1]],
    'the price only rises': [[1, 2, 6, 9]],
    'the lowest price comes last': [[3, 8, 1]],
    'the highest price comes first': [[20, 3, 8]],
    'two rises, of which only one trade is allowed': [[1, 5, 2, 7]],
    'a price of zero': [[2, 0, 3, 1, 4]],
    'the greatest gain': [[0, 10_000]],
    'the greatest loss': [[10_000, 0]],
  },
});
