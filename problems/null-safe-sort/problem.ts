import { defineProblem, drawn, int, list, nullable, object, text, times } from 'tsjudge';
import type { User } from './reference';

const PRINTABLE = times(95, (i) => String.fromCharCode(32 + i)).join('');
const ascii = text({ max: 100, alphabet: PRINTABLE, means: 'printable ASCII' });

// Later fields count only where earlier ones tie, so all come from short lists.
const CITIES = ['a', 'A', 'B', '', 'b', 'a b', 'aB', 'a_', 'Ab', 'a-c', '10', '9', 'null', '~'];
const NAMES = ['Al', 'Bo', '', 'Alan', 'Zoe', 'Null'];
const city = drawn(ascii, (fc, scale) =>
  scale.width <= 20 ? fc.constantFrom(...CITIES.slice(0, scale.width + 1)) : ascii.arbitrary(fc, scale),
);
const name = nullable(drawn(ascii, (fc, scale) => fc.constantFrom(...NAMES.slice(0, scale.width))));
const fields = { city: nullable(city), zip: nullable(int(0, 1e15)), lastName: name, firstName: name };
const users = list(object(fields), { max: 100_000 });

function user(city: User['city'], zip: User['zip'], lastName: User['lastName'], firstName: User['firstName']): User {
  return { city, zip, lastName, firstName };
}

function inCities(...cities: User['city'][]): [User[]] {
  return [cities.map((city) => user(city, 1, 'Lee', 'Jo'))];
}

function inZips(...zips: User['zip'][]): [User[]] {
  return [zips.map((zip) => user('Oslo', zip, 'Lee', 'Jo'))];
}

const [ames, berg] = [user(null, 1, 'Ames', 'Jo'), user('Oslo', null, 'Berg', 'Al')];
const [dahl, eva] = [user('oslo', 0, 'Dahl', null), user('bern', 30, null, 'Eva')];

export default defineProblem<[User[]], User[]>({
  title: 'Null-safe sort',
  topic: 'everyday-ordering',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { users },
  returns: users,
  growth: 'N log N',
  hints: [
    'The four fields follow nearly the same rule. What should comparing two values give when one is null, and when both are?',
    'Write one comparison that puts null last and ties two nulls, and apply it field by field. The traps are to take 0 or the empty text for null, and to compare text by locale.',
  ],
  examples: [{ args: [[ames, berg, dahl, eva]], result: [eva, dahl, berg, ames] }],
  edges: {
    'no users': [[]],
    'one user, all null': [[user(null, null, null, null)]],
    'capitals do not come first': inCities('Bern', 'athens', 'Cairo'),
    'ties keep their order': inCities('oslo', 'OSLO', 'Oslo', 'oslo'),
    'punctuation goes by its code': inCities('ab', 'a_b', 'a-b', 'a b', 'a1', 'a~', 'a'),
    'cities that look like numbers': inCities('9', '10', '09'),
    'null after any city': inCities(null, '~~~~', 'zzzz', 'null', ''),
    'zip zero': inZips(null, 5, 0),
    'zips of one and two digits': inZips(10, 9, 100),
    'null after the greatest zip': inZips(null, 1e15, 4_294_967_297, 2),
    'two nulls tie': [[user(null, 2, 'Lee', 'Jo'), user(null, null, null, 'Jo'), user(null, null, null, 'Al'), ames]],
    'last name before first name': [[user('a', 1, 'Lee', 'Al'), user('a', 1, null, 'Al'), user('a', 1, 'Kim', 'Zoe')]],
    'only first names differ': [[user('a', 1, 'Lee', null), user('a', 1, 'Lee', 'Jo'), user('a', 1, 'Lee', '')]],
    'names that run together': [[user('a', 1, 'ab', 'a'), user('a', 1, 'a', 'z')]],
  },
  // Lowering the case letter by letter at every comparison is ordinary, and far slower than toLowerCase().
  limits: { timeFactor: 2 },
});
