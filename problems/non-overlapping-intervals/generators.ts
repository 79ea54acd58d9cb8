import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'short bookings': (n, random) => {
    const reach = Math.min(n, 49_990);
    return [random.ints(n, -reach, reach).map((start) => [start, start + random.int(1, 10)])];
  },
  // All are kept, so checking each against those kept so far costs N each time.
  'back to back': (n, random) => [random.shuffle(times(n, (i) => [i - 50_000, i - 49_999]))],
  // Looking back for a booking that fits never finds one.
  'all clash': (n, random) => [times(n, () => [random.int(-50_000, -1), random.int(1, 50_000)])],
});
