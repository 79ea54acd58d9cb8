import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'two nodes of a random tree': (n, random) => {
    const values = random.distinctInts(n, -1e9, 1e9);
    return [random.tree(values.toSorted((a, b) => a - b)), values[0], values[1]];
  },
  'neighbours in a balanced tree': (n, random) => {
    const first = random.int(0, n - 2);
    return [
      random.tree(
        times(n, (i) => i),
        'balanced',
      ),
      first + 1,
      first,
    ];
  },
  // Searching a subtree again from each node on the way down costs N each time.
  'the foot of a chain': (n, random) => [
    random.tree(
      times(n, (i) => i - n),
      'left',
    ),
    -n,
    1 - n,
  ],
});
