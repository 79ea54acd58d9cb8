import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Every second day is a new low that a rise follows, so no such day can be skipped as a time to buy.
  'falling, with small rallies': (n, random) => [
    times(n, (i) => Math.floor((n - 1) / 2) - Math.floor(i / 2) + (i % 2) * random.int(1, i === 1 ? 1 : 2)),
  ],
  'rising prices': (n) => [times(n, (i) => Math.ceil(i / 2))],
  'a wandering price': (n, random) => {
    let price = 500;
    return [
      times(n, () => {
        price = Math.min(200_000, Math.abs(price + random.int(-5, 5)));
        return price;
      }),
    ];
  },
  'any prices': (n, random) => [random.ints(n, 0, 200_000)],
});
