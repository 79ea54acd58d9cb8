import { defineProblem, drawn, int, list, object, oneOf, text } from 'tsjudge';

export type Person = { firstName: string; lastName: string };
type Entry = Person & { kind: 'user' | 'invitation' };

const name = text({ max: 1000, small: 6 });
const people = list(object({ firstName: name, lastName: name }), { max: 100_000, small: 20 });

const named = (...names: string[]): Person[] =>
  names.map((both) => both.split('/')).map(([firstName, lastName]) => ({ firstName, lastName }));

export default defineProblem<[Person[], Person[], number, number], Entry[]>({
  title: 'Paged people',
  topic: 'everyday-ordering',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    users: people,
    invitations: people,
    // Pages and sizes from the whole range would nearly all give an empty page.
    page: drawn(int(0, 1e9), (fc, { length }) => fc.oneof(fc.nat(1), fc.nat(Math.min(length, 12) >> 2))),
    size: drawn(int(1, 1e9), (fc, { length }) => fc.integer({ min: 1, max: Math.min(length, 10) })),
  },
  size: 'users',
  returns: list(object({ kind: oneOf('user', 'invitation'), firstName: name, lastName: name })),
  growth: 'N log N',
  complexity: 'O(N log N), for N people in all',
  hints: [
    'Can you tell what is on a page by looking at the users and the invitations separately?',
    'Join and sort both lists before you cut out the page, with users first in a tie. Compare the first names and then the last names, not the two joined together, and not by locale.',
  ],
  examples: [
    {
      args: [named('Cy/Ode', 'Al/Fox'), named('Bo/Ray', 'Al/Fox'), 1, 2],
      result: [
        { kind: 'invitation', firstName: 'Bo', lastName: 'Ray' },
        { kind: 'user', firstName: 'Cy', lastName: 'Ode' },
      ],
    },
  ],
  edges: {
    'nobody': [[], [], 0, 5],
    'users alone': [named('B/x', 'A/x', 'C/x'), [], 0, 2],
    'invitations alone': [[], named('B/x', 'A/x', 'C/x'), 0, 2],
    'a short last page': [named('A/x', 'C/x'), named('B/x'), 1, 2],
    'the page just past the end': [named('A/x'), named('B/x'), 1, 2],
    'a page filled from one list': [named('C/x', 'D/x'), named('A/x', 'B/x'), 1, 2],
    'the last name decides': [named('A/z', 'A/x'), named('A/y'), 0, 3],
    'the first name counts first': [named('B/a'), named('A/b'), 0, 2],
    'a tie across the end of a page': [named('A/x'), named('A/x'), 1, 1],
    'the same name many times': [named('A/x', 'A/x'), named('A/x', 'A/x'), 0, 3],
    'capitals and accents': [named('ada/x', 'Émile/x', 'Zoe/de Wit'), named('Zoe/Wit', 'Eve/x'), 0, 5],
    'names that run together': [named('Ann/Zed', 'Ann Marie/Bell', 'Anna/Bell'), named('Ann/zu Berg'), 0, 4],
    'empty names': [named('A/', '/x'), named('/'), 0, 3],
    'names made of digits': [named('9/x', '10/x'), named('1/9', '1/10'), 0, 4],
    'code units, not code points': [named('\uff5e/x'), named('😀/x'), 0, 2],
    'an offset of exactly 32 bits': [named('A/x'), named('B/x'), 65_536, 65_536],
  },
  // Adding `kind` to a spread copy of each person is ordinary, and makes objects that are slow to read.
  limits: { timeFactor: 1.5 },
});
