import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Moving the numbers along to drop the oldest costs the whole capacity, for half of the calls.
  'adds to a full buffer': (n, random) => [
    [Math.ceil(n / 2)],
    times(n, (i) => (i === n - 1 ? ['toArray'] : ['add', random.int(0, 9)])),
  ],
  // So does a get() or a size() that copies or counts the numbers.
  'reads from a wrapped buffer': (n, random) => {
    const capacity = Math.ceil(n / 3);
    return [
      [capacity],
      times(n, (i) => {
        if (i < n / 2 || i % 3 === 0) return ['add', random.int(-99, 99)];
        return i % 3 === 1 ? ['get', random.int(-1, capacity)] : ['size'];
      }),
    ];
  },
  'many times round a small buffer': (n, random) => {
    const capacity = random.int(2, 7);
    return [
      [capacity],
      times(n, (i) => {
        if (i % 50 === 19) return ['toArray'];
        return random.chance(0.6) ? ['add', random.int(-1e10, 1e10)] : ['get', random.int(0, capacity)];
      }),
    ];
  },
});
