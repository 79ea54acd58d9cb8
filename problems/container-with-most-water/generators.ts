import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random heights': (n, random) => [random.ints(n, 0, 10_000)],
  // The farthest wall that is as tall lies deep inside, so a search for it from an end costs N each time.
  'a hill': (n) => [times(n, (i) => Math.floor((20_000 * Math.min(i, n - 1 - i)) / n))],
  'a falling slope': (n) => [times(n, (i) => Math.floor((10_000 * (n - i)) / n))],
});
