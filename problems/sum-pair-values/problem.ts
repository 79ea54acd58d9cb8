import { defineProblem, int, list, text, tuple } from 'tsjudge';

export default defineProblem<[[string, number][]], number>({
  title: 'Sum of distinct pairs',
  topic: 'everyday-lists',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { pairs: list(tuple(text({ max: 100 }), int(-1e10, 1e10)), { max: 100_000 }) },
  returns: int(),
  growth: 'N',
  hints: [
    'How will you recognise a pair that you have seen before?',
    'A Set tells arrays apart by identity, and gluing a name straight to its value can make different pairs look alike. Keep a set of the values seen for each name, in a Map.',
  ],
  examples: [
    { args: [[['one', 1], ['two', 1], ['three', 1]]], result: 3 },
    { args: [[['a', 2], ['a', 5], ['a', 2]]], result: 7 },
  ],
  edges: {
    'no pairs': [[]],
    'one pair': [[['a', -4]]],
    'one pair three times': [[['a', 3], ['a', 3], ['a', 3]]],
    'names that differ in case or spacing': [[['a', 1], ['A', 1], ['a ', 1]]],
    'name and value run together': [[['a1', 1], ['a', 11]]],
    'a name that ends in a minus sign': [[['a-', 1], ['a', -1]]],
    'an empty name and a zero': [[['', 2], ['', 0], ['', 2]]],
    'names that every object has': [[['constructor', 1], ['__proto__', 2], ['__proto__', 2], ['toString', 4]]],
    'a sum beyond 32 bits': [[['a', 2e9], ['b', 2e9], ['c', 1e10]]],
  },
});
