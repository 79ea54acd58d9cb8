import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Container with most water',
  topic: 'two-pointers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'maxArea',
  params: { height: list(int(0, 10_000), { min: 2, max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'Start with the two outermost walls. Could the lower of them do better with any other partner?',
    'It could not, since every other partner is nearer. So note the amount, drop the lower wall, and repeat.',
  ],
  examples: [{ args: [[2, 6, 1, 9, 3, 5, 1]], result: 20 }],
  edges: {
    'two walls': [[3, 8]],
    'only one wall has height': [[0, 9, 0]],
    'equal heights': [[4, 4, 4, 4]],
    rising: [[1, 2, 3, 4, 5, 6]],
    falling: [[6, 5, 4, 3, 2, 1]],
    'two tall neighbours': [[1, 2, 50, 50, 2, 1]],
    'the tallest wall is not used': [[5, 1, 100, 1, 5]],
    'a dip before a better wall': [[2, 1, 30, 30, 9, 3]],
    'the greatest heights': [[10_000, 0, 10_000]],
  },
  large: { 'the greatest amount': () => [Array<number>(100_000).fill(10_000)] },
});
