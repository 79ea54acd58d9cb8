import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  wide: (n, random) => [times(Math.ceil(n / 10), () => random.ints(Math.min(n, 10), -100, 100))],
  tall: (n, random) => [times(Math.min(n, 10), () => random.ints(Math.ceil(n / 10), -100, 100))],
});
