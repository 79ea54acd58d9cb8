import { decimal, defineProblem, int, list, object, record, text, tolerance } from 'tsjudge';
import type { Entry } from './reference';

const name = text({ max: 100 });
const entry = (name: string, amount: number): Entry => ({ name, amount });

export default defineProblem<[Entry[]], Record<string, number>>({
  title: 'Group shares',
  topic: 'everyday-records',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { entries: list(object({ name, amount: int(0, 1e10) }), { max: 100_000 }) },
  returns: record(name, decimal(0, 1)),
  check: tolerance(1e-9),
  growth: 'N',
  hints: [
    'Is an empty object really empty, whatever name you look up in it?',
    'A plain object inherits "constructor", and assigning to "__proto__" makes no key. Sum in a Map and build the result from its entries, taking care not to divide by a total of 0.',
  ],
  examples: [
    { args: [[entry('A', 100), entry('B', 400)]], result: { A: 0.2, B: 0.8 } },
    { args: [[entry('A', 100), entry('B', 400), entry('A', 500)]], result: { A: 0.6, B: 0.4 } },
  ],
  edges: {
    'no entries': [[]],
    'a total of one': [[entry('a', 1)]],
    'a total of zero': [[entry('a', 0), entry('b', 0), entry('a', 0)]],
    'a name with nothing': [[entry('a', 0), entry('b', 3)]],
    'thirds': [[entry('a', 1), entry('b', 1), entry('a', 1)]],
    'names that differ in case or spacing': [[entry('a', 1), entry('A', 2), entry('a ', 3), entry('', 4)]],
    'names that every object has': [[entry('constructor', 1), entry('toString', 2), entry('hasOwnProperty', 5)]],
    'a name that sets the prototype': [[entry('__proto__', 1), entry('a', 2), entry('__proto__', 1)]],
    'names that are one number': [[entry('1', 1), entry('01', 2), entry('1.0', 5)]],
    'a total beyond 32 bits': [[entry('a', 1e10), entry('b', 3e9), entry('c', 100)]],
  },
});
