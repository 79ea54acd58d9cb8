import { defineProblem, int, list } from 'tsjudge';

const LEAST = -2_147_483_648;
const GREATEST = 2_147_483_647;

/** The same values, but each that would take a slice's product out of range is cut down to its sign. */
export function withinRange(nums: number[]): number[] {
  let endingHere = [1];
  return nums.map((value) => {
    const fits = endingHere.every((product) => product * value >= LEAST && product * value <= GREATEST);
    // A product of exactly LEAST has no opposite in range, so only 1 is safe after it.
    const kept = fits ? value : endingHere.includes(LEAST) ? 1 : Math.sign(value);
    const products = [kept, ...endingHere.map((product) => product * kept)];
    endingHere = [Math.min(...products), Math.max(...products)];
    return kept;
  });
}

export default defineProblem({
  title: 'Maximum product subarray',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'maxProduct',
  params: { nums: list(int(-10, 10), { min: 1, max: 20_000 }) },
  rules: {
    'The product of every slice is from -2,147,483,648 to 2,147,483,647': (nums) =>
      withinRange(nums).every((value, i) => value === nums[i]),
  },
  repair: (nums) => [withinRange(nums)],
  returns: int(-10, GREATEST),
  growth: 'N',
  hints: [
    'A very negative product is one negative factor away from being a very large one.',
    'Keep both the greatest and the least product of a slice that ends at the current element. Each comes from that element alone, or from it times one of the previous two.',
  ],
  examples: [{ args: [[5, 0, -2, 3, -4, -1]], result: 24 }],
  edges: {
    'one positive element': [[7]],
    'one negative element': [[-7]],
    'a zero alone': [[0]],
    'negatives parted by a zero': [[-3, 0, -4]],
    'two negatives': [[-3, -4]],
    'the first negative is left out': [[-2, -3, -4]],
    'the last negative is left out': [[-4, -3, -2]],
    'a negative in the middle': [[3, -1, 4]],
    'the best lies after a zero': [[2, 0, 3, 2]],
    'the best lies between zeros': [[1, 0, -2, 5, -2, 0, 9]],
    'ones of both signs': [[-1, 1, -1, -1]],
    'a product near the greatest': [[10, 10, 10, -10, 10, 10, -10, 10, 7, 3]],
    'the least product': [[-2, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8]],
  },
});
