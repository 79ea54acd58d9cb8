import { defineGenerators, times } from 'tsjudge';
import problem, { CAPITALS } from './problem';

export default defineGenerators(problem, {
  // Windows are long but never reach the end early, so growing or recounting one from each start costs N each time.
  'all letters, many changes': (n, random) => [random.text(n, CAPITALS), Math.floor(n / 3)],
  'two letters, many changes': (n, random) => [random.text(n, 'AZ'), Math.floor(n / 5)],
  'long runs, few changes': (n, random) => {
    const run = Math.ceil(Math.sqrt(n));
    const letters = random.text(run, 'KLM');
    const s = times(n, (i) => (random.chance(0.1) ? 'X' : letters[Math.floor(i / run)]));
    return [s.join(''), random.int(0, Math.min(n, 3))];
  },
});
