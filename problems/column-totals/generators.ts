import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'full rows': (n, random) => [
    times(n, () => ({ a: random.int(-99, 99), b: random.int(0, 9), c: random.int(-9, 0) })),
    ['c', 'a'],
  ],
  'missing cells': (n, random) => [
    times(n, () =>
      Object.fromEntries([...'abcd'].filter(() => random.chance(0.5)).map((key) => [key, random.int(0, 9)])),
    ),
    ['d', 'e', 'a', 'b'],
  ],
  'one column of large values': (n, random) => [times(n, () => ({ a: 1e10 - random.int(0, 9) })), ['a']],
  // A search of the columns for each cell costs N each time.
  'a row of many columns': (n, random) => {
    const columns = times(n, (i) => `c${i.toString(36)}`);
    const cells = columns.filter(() => random.chance(0.6)).map((column) => [column, random.int(0, 9)]);
    return [[{ c0: 1 }, Object.fromEntries(cells)], random.shuffle(columns)];
  },
});
