import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/** A walk that turns at every step, in quarters, which add up exactly. */
function zigzag(n: number, random: Random): number[] {
  const first = random.pick([-1, 1]);
  let value = 0;
  return times(n, (i) => {
    value += ((i % 2 ? first : -first) * random.int(1, 8)) / 4;
    return value;
  });
}

export default defineGenerators(problem, {
  'a zigzag': (n, random) => [zigzag(n, random)],
  'single digits by turns': (n, random) => [times(n, (i) => (i % 2 ? random.int(0, 4) : random.int(5, 9)))],
  'the last step does not turn': (n, random) => {
    const values = zigzag(n, random);
    return [n < 3 ? values : values.with(-1, 2 * values[n - 2] - values[n - 3])];
  },
  'one value repeated in the second half': (n, random) => {
    const values = zigzag(n, random);
    if (n < 2) return [values];
    const at = random.int(n >> 1, n - 1);
    return [values.with(at, values[at - 1])];
  },
});
