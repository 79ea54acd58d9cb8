import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random cells': (n, random) => {
    const side = Math.round(Math.sqrt(n));
    return [times(side, () => random.ints(side, -1000, 1000))];
  },
  'numbered cells, an odd side': (n) => {
    const side = 2 * Math.ceil(Math.sqrt(n) / 2) - 1;
    return [times(side, (row) => times(side, (column) => row * side + column))];
  },
});
