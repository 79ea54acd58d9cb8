import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function ascending(count: number, random: Random): number[] {
  return random.distinctInts(count, -9999, 9999).sort((a, b) => a - b);
}

export default defineGenerators(problem, {
  'the target is anywhere': (n, random) => {
    const nums = ascending(n, random);
    return [nums, random.pick(nums)];
  },
  'the target is at one end': (n, random) => {
    const nums = ascending(n, random);
    return [nums, random.pick([nums[0], nums[n - 1]])];
  },
  'the target is absent': (n, random) => {
    const nums = ascending(n + 1, random);
    const [target] = nums.splice(random.int(0, n), 1);
    return [nums, target];
  },
});
