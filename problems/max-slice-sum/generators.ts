import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // No running sum turns negative, so no search from a start ends early.
  'mostly gains': (n, random) => [random.ints(n, -2, 9)],
  'all negative': (n, random) => [random.ints(n, -99, -2)],
  // The slight lean to the negative keeps every sum far below the bound.
  'any values': (n, random) => [random.ints(n, -1e6, 990_000)],
});
