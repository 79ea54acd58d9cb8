import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Sorting for each question costs N each time, or more.
  'a question after each random number': (n, random) => [
    [],
    times(n, (i) => (i % 2 ? ['findMedian'] : ['addNum', random.int(-100_000, 100_000)])),
  ],
  // Each number goes to the front of a sorted list, and makes a search tree one level deeper.
  'falling numbers': (n) => [[], times(n, (i) => (i % 3 === 2 ? ['findMedian'] : ['addNum', n - 2 * i]))],
});
