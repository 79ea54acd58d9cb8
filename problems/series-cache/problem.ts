import { defineClassProblem, drawn, int, nullable, text } from 'tsjudge';

const NAMES = ['a', 'b', 'a1', 'constructor', '', '__proto__'];

// Calls must often meet on one name and on a low index, or nearly every sum would be null.
const name = drawn(text({ max: 1000 }), (fc, { width }) =>
  fc.oneof(fc.constant('a'), fc.constantFrom(...NAMES.slice(0, Math.ceil(width / 2)))),
);
const index = drawn(int(-1e15, 1e15), (fc) => fc.oneof(fc.nat(1), fc.integer({ min: -1, max: 5 })));

export default defineClassProblem({
  title: 'Series cache',
  topic: 'classes',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  className: 'SeriesCache',
  methods: {
    append: { params: { name, x: int(-1e10, 1e10) }, weight: 6 },
    reset: { params: { name } },
    integral: { params: { name, i: index }, returns: nullable(int()), weight: 5 },
  },
  calls: { max: 200_000 },
  growth: 'N',
  complexity: 'O(1) for each call, on average',
  hints: [
    'When a value is appended, which of the earlier answers for that series change?',
    'None do, so keep each series as a list of running sums, in a Map by name. Drop the list on a reset, and do not mistake a sum of 0 for a missing one.',
  ],
  examples: [
    {
      args: [[], [
        ['append', 'speed', 3], ['append', 'speed', 4], ['append', 'speed', 5],
        ['integral', 'speed', 1], ['integral', 'speed', 3],
        ['reset', 'speed'], ['append', 'speed', 10], ['integral', 'speed', 0],
      ]],
      result: [null, null, null, 7, null, null, null, 10],
    },
  ],
  edges: {
    'a name never used': [[], [['integral', 'a', 0], ['reset', 'a'], ['integral', 'a', 0]]],
    'just outside each end': [[], [['append', 'a', 5], ['integral', 'a', -1], ['integral', 'a', 1]]],
    'indexes far outside': [[], [['append', 'a', 5], ['integral', 'a', 2 ** 32], ['integral', 'a', -1e15]]],
    'a sum of zero': [[], [['append', 'a', 2], ['append', 'a', -2], ['integral', 'a', 1], ['integral', 'a', 1]]],
    'an index comes into range': [[], [
      ['append', 'a', 1], ['integral', 'a', 0], ['integral', 'a', 1], ['append', 'a', 2], ['integral', 'a', 1],
    ]],
    'asked again after a reset': [[], [
      ['append', 'a', 1], ['integral', 'a', 0], ['reset', 'a'], ['integral', 'a', 0],
    ]],
    'refilled to the same length': [[], [
      ['append', 'a', 1], ['integral', 'a', 0], ['reset', 'a'], ['append', 'a', 2], ['integral', 'a', 0],
    ]],
    'a reset leaves the others': [[], [
      ['append', 'a', 1], ['append', 'ab', 2], ['append', 'A', 3], ['reset', 'a'],
      ['integral', 'ab', 0], ['integral', 'A', 0],
    ]],
    'a name and an index that run together': [[], [
      ['append', 'a1', 7], ['integral', 'a1', 0], ['append', 'a', 1], ['integral', 'a', 10],
    ]],
    'names that every object has': [[], [
      ['integral', 'toString', 0], ['append', 'constructor', 1], ['append', '__proto__', 2],
      ['integral', 'constructor', 0], ['integral', '__proto__', 0],
    ]],
    'the empty name': [[], [['append', '', 4], ['integral', '', 0]]],
    'sums beyond 32 bits': [[], [['append', 'a', 2e9], ['append', 'a', 2e9], ['integral', 'a', 1]]],
  },
  // Most of an input's length is the names of methods, so the usual limit would barely stop a sum for each call.
  limits: { timeFactor: 0.5 },
});
