import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any values': (n, random) => [random.ints(n, -10_000, 10_000)],
  // No running total turns negative for long, so no search from a start ends early.
  'mostly gains': (n, random) => [random.ints(n, -20, 99)],
  'all negative': (n, random) => [random.ints(n, -10_000, -2)],
});
