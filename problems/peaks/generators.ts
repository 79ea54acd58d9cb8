import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Many blocks and many peaks: a search through the peaks for each block costs N^2.
  'every second is a peak': (n) => [times(n, (i) => i % 2)],
  'a peak somewhere in each short block': (n, random) => {
    const length = Math.min(n, random.int(3, 6));
    const heights = times(n - (n % length), () => 0);
    for (let start = 0; start < heights.length; start += length) {
      const at = start + random.int(0, length - 1);
      // Next to an earlier peak, or at an end, it would be no peak.
      const blocked = at === 0 || at === heights.length - 1 || heights[at - 1] > 0;
      heights[blocked ? start + Math.floor(length / 2) : at] = 1;
    }
    return [heights];
  },
  // Every division into short blocks fails, but only near its end.
  'a level stretch near the end': (n) => [times(n, (i) => (i > 0.8 * n && i < 0.95 * n ? 0 : i % 2))],
  'any heights': (n, random) => [random.ints(n, 0, 1e9)],
});
