import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

// All values but the pair are multiples of 4. The pair's leave a remainder of 1 each, so no other sum leaves 2.
export default defineGenerators(problem, {
  'the pair comes last': (n, random) => {
    const nums = random.distinctInts(n, -1e8, 1e8).map((value, i) => 4 * value + (i < n - 2 ? 0 : 1));
    return [nums, nums[n - 2] + nums[n - 1]];
  },
  'the pair lies among repeats': (n, random) => {
    const pair = times(2, () => 4 * random.int(-2, 2) + 1);
    return [random.shuffle([...pair, ...times(n - 2, () => 4 * random.int(-5, 5))]), pair[0] + pair[1]];
  },
});
