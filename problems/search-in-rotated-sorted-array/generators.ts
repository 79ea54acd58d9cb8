import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

function rotated(n: number, random: Random): number[] {
  const sorted = random.distinctInts(n, -10_000, 10_000).sort((a, b) => a - b);
  const cut = random.int(0, n - 1);
  return [...sorted.slice(cut), ...sorted.slice(0, cut)];
}

export default defineGenerators(problem, {
  'the target is anywhere': (n, random) => {
    const nums = rotated(n, random);
    return [nums, random.pick(nums)];
  },
  'the target ends a run': (n, random) => {
    const nums = rotated(n, random);
    return [nums, random.pick([nums[0], nums[n - 1], Math.min(...nums), Math.max(...nums)])];
  },
  'the target is absent': (n, random) => {
    const nums = rotated(n + 1, random);
    const [target] = nums.splice(random.int(0, n), 1);
    return [nums, target];
  },
});
