import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // There are N / 2 peaks, but room for only about sqrt(N) flags: counting down from the peaks takes N tries.
  'every second is a peak': (n) => [times(n, (i) => i % 2)],
  'just room for the most flags': (n) => {
    let flags = 2;
    while ((flags + 1) * flags + 3 <= n) flags++;
    return [times(n, (i) => (i % flags === 1 ? 1 : 0))];
  },
  // The way to the next peak is long, and the distance from the first to the last says little about the answer.
  'peaks near the ends only': (n, random) => [times(n, (i) => (i < n / 4 || i > 0.8 * n ? random.int(0, 9) : 0))],
  'any heights': (n, random) => [random.ints(n, 0, 1e9)],
});
