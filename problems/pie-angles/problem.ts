import { decimal, defineProblem, int, list, nullable, tolerance } from 'tsjudge';

export default defineProblem<[number[]], number[] | null>({
  title: 'Pie angles',
  topic: 'everyday-numbers',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { values: list(int(0, 1e10), { max: 100_000 }) },
  returns: nullable(list(decimal(0, 360))),
  check: tolerance(1e-9),
  growth: 'N',
  hints: [
    'What do you need to know before you can work out any one angle?',
    'Sum the values once, not again for each slice, and give each its share of 360. Check for a total of 0 first, since dividing by it gives NaN and not an error.',
  ],
  examples: [
    { args: [[1, 0, 3, 12]], result: [22.5, 0, 67.5, 270] },
    { args: [[0, 0]], result: null },
  ],
  edges: {
    'no values': [[]],
    'a single zero': [[0]],
    'a sum of one': [[1]],
    'one slice among zeros': [[0, 0, 5, 0]],
    'sevenths': [[1, 2, 4]],
    'equal slices': [[3, 3, 3]],
    'a sliver': [[1e10, 1]],
    'a sum that is zero in 32 bits': [[2_147_483_648, 2_147_483_648]],
  },
});
