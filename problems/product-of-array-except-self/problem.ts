import { defineProblem, int, list } from 'tsjudge';

const INT32_MAX = 2 ** 31 - 1;

/** The products of the first 0, 1, 2 and so on of the values. */
function runningProducts(nums: number[]): number[] {
  const products = [1];
  for (const [i, value] of nums.entries()) products.push(products[i] * value);
  return products;
}

function productsFit(nums: number[]): boolean {
  const before = runningProducts(nums);
  const after = runningProducts(nums.toReversed()).reverse();
  const answers = nums.map((_, i) => before[i] * after[i + 1]);
  return [before, after, answers].flat().every((product) => Math.abs(product) <= INT32_MAX);
}

/** Keeps only the sign of each value that would make a product too large. */
export function scaledDown(nums: number[]): [number[]] {
  let product = 1;
  const fitted = nums.map((value) => {
    if (value === 0 || product * Math.abs(value) > INT32_MAX) return Math.sign(value);
    product *= Math.abs(value);
    return value;
  });
  return [fitted];
}

export default defineProblem({
  title: 'Product of array except self',
  topic: 'prefix-sums',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'productExceptSelf',
  params: { nums: list(int(-30, 30), { min: 2, max: 100_000 }) },
  rules: { 'the product of each prefix and of each suffix, and each item of the answer, fits in a signed 32-bit integer': productsFit },
  repair: scaledDown,
  returns: list(int(-INT32_MAX, INT32_MAX)),
  growth: 'N',
  // Most values are 1 or -1, whose few bytes of input buy little time.
  limits: { timeFactor: 2 },
  hints: [
    'The other items fall into two parts: those before position i, and those after it.',
    'Carry a running product from the left, and another from the right. Each answer is the two multiplied, as they stand just short of its position.',
  ],
  examples: [
    { args: [[2, -3, 5, 4]], result: [-60, 40, -24, -30] },
    { args: [[6, 0, 7]], result: [0, 42, 0] },
  ],
  edges: {
    'two values': [[3, 8]],
    'only zeros': [[0, 0]],
    'a zero comes first': [[0, 4, 5]],
    'a zero comes last': [[4, 5, 0]],
    'two zeros among others': [[2, 0, 3, 0, 4]],
    'a zero among negatives': [[-2, 0, -3, -1]],
    'equal values': [[3, 3, 3, 2]],
    'the least and greatest values': [[-30, 30]],
    'answers near the 32-bit limit': [[30, -30, 30, 30, 29, 29, 3, 1]],
  },
});
