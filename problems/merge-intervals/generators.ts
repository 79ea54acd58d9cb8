import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'short intervals': (n, random) => [
    random.ints(n, 0, Math.min(4 * n, 9997)).map((start) => [start, start + random.pick([0, 0, 1, 1, 3])]),
  ],
  // No search for an interval to join ends early.
  'separate points': (n, random) => [random.shuffle(times(n, (i) => [i, i]))],
  'a shuffled chain': (n, random) => [random.shuffle(times(n, (i) => [i, i + 1]))],
});
