import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Nothing ends early where all are the same, or where the odd one comes last.
  'one number throughout': (n) => [times(n, () => 7)],
  'one text throughout': (n) => [times(n, () => 'a')],
  'the last only looks the same': (n) => [times(n, (i) => (i === n - 1 ? '0' : 0))],
  'one null somewhere': (n, random) => {
    const at = random.int(0, Math.max(0, n - 1));
    return [times(n, (i) => (i === at ? null : 1))];
  },
});
