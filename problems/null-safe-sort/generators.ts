import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'ties and nulls in every field': (n, random) => {
    const orNull = <T>(value: T): T | null => (random.chance(0.2) ? null : value);
    return [
      times(n, () => ({
        city: orNull(random.text(1, 'aAbB')),
        zip: orNull(random.pick([0, 9, 10])),
        lastName: orNull(random.text(1, 'KL') + random.text(1, 'ai')),
        firstName: orNull(random.text(1, 'AJZ') + random.text(2, 'aelo')),
      })),
    ];
  },
  // The worst order for inserting each user in place, and for a quicksort that pivots on an end.
  'falling zips': (n) => [times(n, (i) => ({ city: 'a', zip: n - i, lastName: 'L', firstName: 'J' }))],
  // Only the case of the city shows whether the order was kept.
  'all tie': (n, random) => [times(n, () => ({ city: random.text(4, 'aA'), zip: 0, lastName: null, firstName: null }))],
});
