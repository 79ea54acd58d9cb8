import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any ladders': (n, random) => [random.ints(n, 1, n), random.ints(n, 1, 30)],
  // Remembering earlier answers does not help, as no ladder comes twice.
  'every height once': (n) => [times(n, (i) => n - i), times(n, () => 30)],
  'tall ladders': (n, random) => [random.ints(n, Math.ceil(n * 0.9), n), random.ints(n, 1, 9)],
  'the tallest ladder only': (n, random) => [times(n, () => n), random.ints(n, 1, 30)],
});
