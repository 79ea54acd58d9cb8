import { defineGenerators } from 'tsjudge';
import problem, { LETTERS } from './problem';

export default defineGenerators(problem, {
  'a shuffled copy': (n, random) => {
    const s = random.text(n, LETTERS);
    return [s, random.shuffle([...s]).join('')];
  },
  'a shuffled copy with the last letter changed': (n, random) => {
    const start = random.text(n - 1, LETTERS);
    const [one, other] = random.shuffle([...LETTERS]);
    return [start + one, random.shuffle([...start]).join('') + other];
  },
  // The match for each letter lies at the far end of the other string.
  'ascending against descending': (n, random) => {
    const letters = [...random.text(n, LETTERS)].sort();
    return [letters.join(''), letters.toReversed().join('')];
  },
});
