import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // A scan for the longest third side never stops early.
  'every triple is a triangle': (n, random) => [random.distinctInts(n, 6e8, 1e9)],
  'consecutive lengths': (n, random) => [random.shuffle(times(n, (i) => i + 1))],
  // Most triples fail, so a scan from the longest stick down stops late.
  'lengths of every magnitude': (n, random) => [times(n, () => Math.ceil(1e9 ** random.float()))],
  'few lengths': (n, random) => [random.ints(n, 1, 6)],
  'any lengths': (n, random) => [random.ints(n, 1, 1e9)],
});
