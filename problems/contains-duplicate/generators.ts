import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // No search for an equal value ends early.
  'all different': (n, random) => [random.distinctInts(n, -1e9, 1e9)],
  'one repeat near the end': (n, random) => {
    const nums = random.distinctInts(n, -1e9, 1e9);
    nums[n - 1] = nums[Math.floor(0.8 * (n - 1))];
    return [nums];
  },
  'descending through zero': (n) => [times(n, (i) => Math.floor(n / 2) - i)],
});
