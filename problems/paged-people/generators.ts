import { defineGenerators, times } from 'tsjudge';
import problem, { type Person } from './problem';

function numbered(rank: number): Person {
  return { firstName: rank.toString(36).padStart(4, '0'), lastName: '' };
}

export default defineGenerators(problem, {
  'a page in the middle': (n, random) => {
    const person = (): Person => ({ firstName: random.text(2, 'ABCabc'), lastName: random.text(3, 'XYZxyz') });
    const size = random.int(1, 20);
    return [times(n, person), times(n, person), Math.floor(n / size), size];
  },
  // Inserting each person in place moves all the others, and picking the least again and again never stops early.
  'reversed, the last page': (n) => [
    times(n, (i) => numbered(2 * (n - i))),
    times(n >> 2, (i) => numbered(8 * ((n >> 2) - i) + 1)),
    Math.floor((n + (n >> 2)) / 7),
    7,
  ],
  'few names, long pages': (n, random) => {
    const person = (): Person => ({ firstName: random.pick('Aa'), lastName: random.pick('Bb') });
    return [times(n, person), times(n >> 2, person), 2, Math.ceil((n + 1) / 5)];
  },
});
