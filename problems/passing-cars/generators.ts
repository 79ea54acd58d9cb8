import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random directions': (n, random) => [random.ints(n, 0, 1)],
  // The most pairs there can be, which at the greatest size do not fit a signed 32-bit integer.
  'east, then west': (n) => [times(n, (i) => (i < n / 2 ? 0 : 1))],
  // In the rest the count stays under the cap, so counting pair by pair cannot end early.
  'nearly all east': (n, random) => [times(n, () => (random.chance(0.05) ? 1 : 0))],
  'nearly all west': (n, random) => [times(n, () => (random.chance(0.05) ? 0 : 1))],
  'west, then east': (n) => [times(n, (i) => (i < n / 2 ? 1 : 0))],
});
