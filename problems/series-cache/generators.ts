import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Sums that are thrown away at each append, or remembered by index alone, are never used twice.
  'the whole sum after each append': (n, random) => [
    [],
    times(n, (i) => (i % 2 === 0 ? ['append', 'a', random.int(0, 9)] : ['integral', 'a', (i - 1) / 2])),
  ],
  'a long series, then sums all over it': (n, random) => {
    const length = Math.ceil(n / 2);
    return [
      [],
      times(n, (i) => (i < length ? ['append', 'a', random.int(-1e9, 2e9)] : ['integral', 'a', random.int(0, length)])),
    ];
  },
  // Neither finding a series nor resetting it may look through all the others.
  'many series, often reset': (n, random) => [
    [],
    times(n, (i) => {
      const name = `s${random.int(0, Math.floor(n / 6)).toString(36)}`;
      if (i < n / 4 || random.chance(0.3)) return ['append', name, random.int(-9, 9)];
      return random.chance(0.3) ? ['reset', name] : ['integral', name, random.int(0, 1)];
    }),
  ],
});
