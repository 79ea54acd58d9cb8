import { defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Max profit',
  topic: 'maximum-slice',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(0, 200_000), { min: 0, max: 400_000 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'Suppose that the day of the sale is fixed. What do you need to know about the days before it?',
    "Go through the days, and keep the lowest price so far. The answer is the most by which a day's price exceeds that.",
  ],
  examples: [{ args: [[23171, 21011, 21123, 21366, 21013, 21367]], result: 356 }],
  edges: {
    empty: [[]],
    'one day': [[5]],
    'two days, up by one': [[5, 6]],
    'two days, down by one': [[6, 5]],
    'a steady price': [[4, 4, 4]],
    'always falling': [[9, 7, 4, 1]],
    'always rising': [[1, 4, 7, 9]],
    'the highest price comes first': [[9, 2, 5]],
    'the lowest price comes last': [[3, 8, 1]],
    'neither the highest nor the lowest is used': [[9, 10, 3, 7, 1, 2]],
    'a dip on the way up': [[1, 5, 3, 8]],
    'a later, lower start is better': [[5, 8, 1, 6]],
    'bought for nothing': [[3, 0, 2, 5]],
    'prices of one and two digits': [[9, 10, 8, 11]],
    'the greatest profit': [[0, 200_000]],
    'the greatest loss': [[200_000, 0]],
  },
  large: {
    'never a profit': () => [times(400_000, (i) => 200_000 - Math.floor(i / 2))],
  },
});
