import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'planks around random nails': (n, random) => {
    const C = random.ints(n, 1, 2 * n);
    const early = C.slice(0, random.int(Math.ceil(n / 2), n));
    const held = times(n, () => random.pick(early));
    return [
      held.map((at) => Math.max(1, at - random.int(0, 3))),
      held.map((at) => Math.min(2 * n, at + random.int(0, 3))),
      C,
    ];
  },
  // Each nail is tried on every plank, and no plank can be put aside.
  'only the last nail hits': (n, random) => {
    const C = random.ints(n, 1, Math.min(n, 4));
    const hit = Math.min(n, 4) + 1;
    C[n - 1] = hit;
    return [times(n, () => hit), random.ints(n, hit, 2 * n), C];
  },
  // A scan along a plank, from either end, passes a great many later nails before it meets the one that matters.
  'long planks with the first nail far inside': (n, random) => {
    const first = Math.ceil(1.6 * n);
    const margin = Math.ceil(n / 10);
    return [
      random.ints(n, 1, margin),
      random.ints(n, Math.max(first, 2 * n - margin), 2 * n),
      [first, ...random.distinctInts(n - 1, 1, first - 1)],
    ];
  },
  // The earliest nail in each plank is at its far end, and is later than that of the plank before.
  'each plank needs one more nail': (n) => [
    times(n, () => 1),
    times(n, (k) => 2 * (n - k)),
    times(n, (i) => 2 * (n - i)),
  ],
  'a point for each nail': (n, random) => {
    const points = random.distinctInts(n, 1, 2 * n);
    return [points, [...points], random.shuffle(points)];
  },
});
