import { defineProblem, int } from 'tsjudge';

export default defineProblem({
  title: 'Min perimeter rectangle',
  topic: 'primes-and-composites',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  // Trying every pair of sides takes N^2 steps.
  params: { N: int(1, 1e9, { small: 2000 }) },
  returns: int(4),
  growth: 'sqrt N',
  hints: [
    'Among rectangles of the same area, what shape has the least perimeter?',
    'The one nearest to a square. Count down from the square root of N, rounded down, to the first integer that divides N: that is the shorter side.',
  ],
  examples: [{ args: [30], result: 22 }],
  edges: {
    one: [1],
    two: [2],
    three: [3],
    'the least square above one': [4],
    'a square with many factors': [36],
    'the square of a prime': [1849],
    'one below a square': [48],
    'one above a square': [101],
    'two neighbours multiplied': [42],
    'twice a prime': [1994],
    'an odd power of two': [512],
    'perimeters of two and three digits': [60],
    'prime factors that do not split greedily': [72],
  },
  large: {
    'the greatest value': [1e9],
    'the greatest prime': [999_999_937],
    'the greatest square': [31_622 ** 2],
    'the greatest square of a prime': [31_607 ** 2],
    'the most factors': [735_134_400],
  },
});
