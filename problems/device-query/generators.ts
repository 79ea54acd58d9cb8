import { defineGenerators, times } from 'tsjudge';
import { PLACES, type Place } from './devices';
import problem from './problem';
import { circlesAround } from './queries';

const ORIGIN: Place = [0, 0];

export default defineGenerators(problem, {
  // Most devices meet each condition, so joining lists of matches by searching them costs N for each device.
  'wide conditions': (n, random) => [
    '(status.a > 0 or status.a < 8) and (id >= 1 or status.a = 5), status.a != 3',
    times(n, (id) => ({ id, location: ORIGIN, status: { a: random.int(0, 9) } })),
  ],
  'around a point': (n, random) => [
    random.pick(circlesAround(random.pick(PLACES))).join(' '),
    times(n, (id) => ({ id, location: random.pick(PLACES), status: {} })),
  ],
  'missing fields and other types': (n, random) => [
    'status.a != "x" or status.a.b >= 50% and id > 2',
    random.shuffle(
      times(n, (id) => ({
        id,
        location: ORIGIN,
        status: random.pick([{}, { a: 'x' }, { a: 'y' }, { a: 1 }, { a: null }, { a: { b: 0 } }, { a: { b: 1 } }]),
      })),
    ),
  ],
});
