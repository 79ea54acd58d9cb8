import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'few names, few values': (n, random) => [times(n, () => [random.text(2, 'abc'), random.int(-3, 9)])],
  // These two leave nothing to find for a search among the pairs, one name's values or one value's names.
  'one name, all values different': (n, random) => [random.distinctInts(n, 0, 2 * n).map((value) => ['a', value])],
  'one value, all names different': (n) => [times(n, (i) => [i.toString(36), 7])],
  'large values, each pair twice': (n, random) => [
    random.shuffle(times(n, (i): [string, number] => [`k${(i >> 1) % 50}`, 1e10 - (i >> 1)])),
  ],
});
