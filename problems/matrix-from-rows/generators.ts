import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Many short rows make copying the data so far, for each row, cost the most.
  'one column': (n, random) => [times(n, () => [random.int(-1e6, 1e6)])],
  'three columns': (n, random) => [times(n, () => random.ints(3, 0, 9))],
  'the last row is short': (n, random) => [times(n, (i) => random.ints(i === n - 1 ? 1 : 2, 0, 9))],
  'one value slips to the next row': (n, random) => {
    const rows = times(n, () => random.ints(2, 0, 9));
    if (n > 2) {
      const at = random.int(n >> 1, n - 2);
      rows[at + 1].unshift(...rows[at].splice(1));
    }
    return [rows];
  },
});
