import { defineGenerators } from 'tsjudge';
import problem, { LETTERS } from './problem';
import { withoutTie } from './ties';

export default defineGenerators(problem, {
  // Windows are long, so growing or recounting one from each start costs N each time.
  'a long t': (n, random) => {
    const letters = LETTERS.slice(0, Math.ceil(n / 8));
    return withoutTie(random.text(n, letters), random.text(Math.ceil(n / 3), letters));
  },
  'a needed letter comes only at the end': (n, random) => [
    `${random.text(n - 1, 'abcd')}Z`,
    `Z${random.text(Math.floor(n / 10), 'abc')}`,
  ],
  'one copy too few': (n, random) => {
    const start = random.text(n - 1, 'xyzXYZ');
    return [`${start}a`, `${start.slice(Math.ceil(n / 2))}${'aa'.slice(0, n)}`];
  },
});
