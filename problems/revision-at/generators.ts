import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random history': (n, random) => {
    const ids = Math.floor(Math.sqrt(n));
    return [
      times(n, (i) => ({
        revision: 3 * i + random.int(0, 2),
        id: random.int(0, ids),
        value: random.chance(0.2) ? null : i.toString(36),
      })),
      times(n, () => [random.int(0, ids + 1), random.int(0, 3 * n)]),
    ];
  },
  // Grouping by id is not enough: a scan of the one history is long from either end.
  'one id': (n, random) => [
    times(n, (i) => ({ revision: i, id: 1, value: i.toString(36) })),
    random.distinctInts(n, 0, n).map((revision) => [1, revision]),
  ],
  // Finding the revision is not enough: the id's change lies far back, and a copy of the store is large.
  'each id changes once': (n, random) => [
    times(n, (i) => ({ revision: i, id: i, value: i.toString(36) })),
    random.distinctInts(n, 0, n).map((id) => [id, random.int(n >> 1, n)]),
  ],
});
