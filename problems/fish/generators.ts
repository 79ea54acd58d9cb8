import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random directions': (n, random) => [random.distinctInts(n, 0, 1e9), random.ints(n, 0, 1)],
  // Every meeting is in the middle, so removing fish from an array, or starting over, costs N each time.
  'two shoals head on': (n) => [
    times(n, (i) => (i < n / 2 ? 2 * (n - i) : 2 * i + 1)),
    times(n, (i) => (i < n / 2 ? 1 : 0)),
  ],
  'one large fish eats the rest': (n) => [
    times(n, (i) => (i === n - 1 ? 1e9 : i)),
    times(n, (i) => (i === n - 1 ? 0 : 1)),
  ],
  // No search for a fish to meet ends early.
  'none ever meet': (n, random) => [random.distinctInts(n, 0, 1e9), times(n, (i) => (i < n / 5 ? 0 : 1))],
});
