import { defineProblem, int, tuple } from 'tsjudge';

export default defineProblem<[number], [number, number]>({
  title: 'Pixel rectangle',
  topic: 'everyday-numbers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { N: int(1, 1e10, { small: 2000 }) },
  returns: tuple(int(1), int(1)),
  growth: 'sqrt N',
  hints: [
    'Once the width is chosen, how many heights are worth trying?',
    'Just one: the least that holds N and is not below the width. Try each width up to the square root of N, rounded up, skip images that are too narrow, and let the wider win a tie in waste.',
  ],
  examples: [
    { args: [101], result: [8, 13] },
    { args: [68_000_000], result: [8000, 8500] },
  ],
  edges: {
    'one pixel': [1],
    'two pixels': [2],
    'wider than the square root': [3],
    'a square': [49],
    'one below a square': [899],
    'one above a square': [37],
    'exactly twice as high as wide': [98],
    'a row more than twice as high': [21],
    'a square ties with another shape': [144],
    'two shapes tie': [180],
    'two shapes tie, with waste': [179],
  },
  large: {
    'the greatest value': [1e10],
    'just past 31 bits': [2 ** 31 + 1],
    'just past 32 bits': [2 ** 32 + 1],
    'a large image twice as high as wide': [2 * 70_709 ** 2],
  },
  // Trying each area from N up, with a search for its divisors, is some dozens of times the reference's work.
  limits: { timeFactor: 3 },
});
