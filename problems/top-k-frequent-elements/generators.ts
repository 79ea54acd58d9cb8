import { defineGenerators, times } from 'tsjudge';
import problem, { clearCuts } from './problem';

export default defineGenerators(problem, {
  // Both the number of different values and k grow with n, so one pass for each of either costs N each time.
  'many values, half of them wanted': (n, random) => {
    const nums = random.ints(n, -Math.ceil(n / 10), Math.ceil(n / 10));
    const cuts = clearCuts(nums);
    return [nums, cuts.find((k) => 2 * k >= cuts[cuts.length - 1]) ?? 1];
  },
  'a few values are very common': (n, random) => {
    const nums = times(n, () => Math.floor(20_001 ** random.float()) - 10_001);
    return [nums, random.pick(clearCuts(nums).slice(0, 10))];
  },
  'counts that rise with the value': (n, random) => {
    const nums = times(n, (i) => Math.floor(Math.sqrt(i)));
    return [nums, random.pick(clearCuts(nums))];
  },
});
