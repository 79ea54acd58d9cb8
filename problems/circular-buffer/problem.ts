import { defineClassProblem, drawn, int, list, nullable, times } from 'tsjudge';

const value = int(-1e15, 1e15);
// Indexes from the whole range would nearly all miss.
const index = drawn(int(-1e15, 1e15), (fc, { width }) => fc.integer({ min: -2, max: Math.min(width, 13) }));

export default defineClassProblem({
  title: 'Circular buffer',
  topic: 'classes',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  className: 'CircularBuffer',
  params: { capacity: int(1, 1_000_000, { small: 12 }) },
  methods: {
    add: { params: { x: value }, weight: 6 },
    get: { params: { i: index }, returns: nullable(value), weight: 3 },
    size: { returns: int(0) },
    toArray: { returns: list(value) },
  },
  calls: { max: 300_000 },
  growth: 'N',
  complexity: 'O(1) for each call, but O(size()) for toArray()',
  hints: [
    'When the oldest number is dropped, do the others have to move?',
    'Write each new number over the oldest in an array of fixed length, and keep track of where the oldest now is. Count indexes from there, wrapping round, but check them against the size first.',
  ],
  examples: [
    {
      args: [[3], [['add', 1], ['add', 2], ['add', 3], ['add', 4], ['toArray'], ['get', 0], ['get', 3], ['size']]],
      result: [null, null, null, null, [2, 3, 4], 2, null, 3],
    },
  ],
  edges: {
    'nothing added': [[3], [['size'], ['get', 0], ['toArray']]],
    'room for one': [[1], [['add', 5], ['get', 0], ['size'], ['add', 6], ['get', 0], ['get', 1], ['toArray']]],
    'one short of full': [[3], [['add', 7], ['add', 8], ['size'], ['get', 1], ['get', 2], ['toArray']]],
    'exactly full': [[2], [['add', 7], ['add', 8], ['size'], ['get', 0], ['get', 1], ['get', 2], ['toArray']]],
    'twice round': [[2], [['add', 1], ['add', 2], ['add', 3], ['add', 4], ['size'], ['get', 0], ['toArray']]],
    'past twice round': [[2], [['add', 1], ['add', 2], ['add', 3], ['add', 4], ['add', 5], ['get', 0], ['toArray']]],
    'zeros are values': [[3], [['add', 0], ['add', 0], ['get', 0], ['size'], ['toArray']]],
    'a negative index after wrapping': [[2], [['add', 1], ['add', 2], ['add', 3], ['get', -1], ['get', -2]]],
    'indexes far outside': [[2], [['add', 1], ['add', 2], ['get', 2 ** 32], ['get', 1e15], ['get', -1e15]]],
    'reading changes nothing': [[2], [['add', 1], ['add', 2], ['add', 3], ['toArray'], ['toArray'], ['get', 0]]],
    'values beyond 32 bits': [[2], [['add', 1e15], ['add', -1e15], ['get', 0], ['toArray']]],
  },
  large: {
    'the greatest capacity': () => [
      [1_000_000],
      times<['add' | 'get', number]>(300_000, (i) => (i % 2 ? ['get', i >> 1] : ['add', i])),
    ],
  },
  // Most of an input's length is the names of methods, so the usual limit would let shift() through.
  limits: { timeFactor: 0.5 },
});
