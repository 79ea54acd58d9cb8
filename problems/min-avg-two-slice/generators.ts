import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, -10_000, 10_000)],
  'few values': (n, random) => [random.ints(n, -1, 1)],
  // Every slice ties until the end, so none can be ruled out early.
  'level, with a dip at the end': (n) => [times(n, (i) => (i === n - 1 ? 0 : 6))],
  // Each item added lowers the mean, so a slice that grows while it improves runs to the end.
  falling: (n) => [times(n, (i) => 10_000 - Math.floor((20_000 * i) / (n - 1)))],
  'great values, and three that beat any pair': (n, random) => {
    const start = random.int(0, Math.max(0, n - 3));
    return [times(n, (i) => (i === start || i === start + 2 ? 9990 : random.int(9998, 10_000)))];
  },
});
