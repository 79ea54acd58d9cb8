import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Trapping rain water',
  topic: 'two-pointers',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  name: 'trap',
  params: { height: list(int(0, 100_000), { min: 1, max: 20_000 }) },
  returns: int(0),
  growth: 'N',
  // Low bars are few bytes of input, which buy little time for a table that is built with unshift().
  limits: { timeFactor: 1.5 },
  hints: [
    'Look at one bar. Which two other bars decide how high the water stands over it?',
    'The level is the lower of the tallest bar to its left and the tallest to its right. Carry both along, from the two ends.',
  ],
  examples: [{ args: [[1, 5, 2, 0, 4, 1, 3]], result: 8 }],
  edges: {
    'one bar': [[4]],
    'two bars': [[4, 1]],
    flat: [[2, 2, 2]],
    'a hill': [[1, 3, 6, 3, 1]],
    'the left rim is lower': [[3, 1, 7]],
    'the right rim is lower': [[7, 1, 3]],
    'three equal peaks': [[5, 0, 5, 0, 5]],
    'a peak under water': [[9, 1, 4, 1, 8]],
    'hollows on the way down': [[9, 2, 7, 1, 4, 0, 2]],
    'zeros at both ends': [[0, 0, 3, 0, 2, 0]],
    'the greatest heights': [[100_000, 0, 100_000]],
  },
  large: { 'the most water': () => [[100_000, ...Array<number>(19_998).fill(0), 100_000]] },
});
