import { defineGenerators } from 'tsjudge';
import problem from './problem';

// The lower bounds keep the number of combinations within the rule, whichever candidates are drawn.
export default defineGenerators(problem, {
  'middling numbers': (n, random) => [random.distinctInts(n, 7, n + 10), random.int(30, 40)],
  'one small number among large ones': (n, random) => [
    random.shuffle([random.int(2, 3), ...random.distinctInts(n - 1, 12, 40)]),
    40,
  ],
});
