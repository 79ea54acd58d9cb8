import { defineClassProblem, drawn, int, times } from 'tsjudge';

// Keys from the whole range would nearly all miss.
const key = drawn(int(0, 10_000), (fc, { width }) => fc.integer({ min: 0, max: Math.min(width, 11) }));

export default defineClassProblem({
  title: 'Least recently used cache',
  topic: 'linked-lists',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  className: 'LRUCache',
  params: { capacity: int(1, 3000, { small: 6 }) },
  methods: {
    get: { params: { key }, returns: int(-1, 100_000) },
    put: { params: { key, value: int(0, 100_000) } },
  },
  calls: { max: 200_000 },
  growth: 'N',
  complexity: 'O(1) for each call',
  hints: [
    'You need to find a key at once, and also to move it at once to the end of a line.',
    'Keep the entries in a doubly linked list in the order of their last use, and a map from each key to its entry.',
  ],
  examples: [
    {
      args: [[2], [['put', 7, 70], ['put', 4, 40], ['get', 7], ['put', 9, 90], ['get', 4], ['get', 7]]],
      result: [null, null, 70, null, -1, 70],
    },
  ],
  edges: {
    'room for one': [[1], [['get', 1], ['put', 1, 5], ['get', 1], ['put', 2, 6], ['get', 1], ['get', 2]]],
    'a key and a value of zero': [[1], [['put', 0, 0], ['get', 0], ['put', 0, 0], ['get', 0], ['put', 1, 1], ['get', 0]]],
    'a new value drops nothing': [[2], [['put', 1, 5], ['put', 2, 6], ['put', 2, 7], ['get', 1], ['get', 2]]],
    'a new value is a use': [[2], [['put', 1, 5], ['put', 2, 6], ['put', 1, 7], ['put', 3, 8], ['get', 1], ['get', 2]]],
    'a miss takes no room': [[2], [['put', 1, 5], ['put', 2, 6], ['get', 3], ['get', 1], ['get', 2]]],
    'the oldest key is not the least': [[2], [['put', 9, 1], ['put', 3, 2], ['put', 5, 3], ['get', 9], ['get', 3]]],
    'often used, but long ago': [[2], [['put', 1, 5], ['get', 1], ['get', 1], ['put', 2, 6], ['put', 3, 7], ['get', 1], ['get', 2]]],
    'the greatest of everything': [[3000], [['put', 10_000, 100_000], ['get', 10_000], ['get', 0]]],
  },
  large: {
    // Looking through the keys for the oldest costs the whole capacity at each drop. The first key of a Map is found by
    // stepping over the entries deleted before it. Reading in between makes the Map tidy itself sooner, so that stays cheap.
    'a drop for each new key': () => [
      [3000],
      times<['get', number] | ['put', number, number]>(200_000, (i) => {
        const newest = Math.floor(i / 2) % 10_001;
        return i % 2 ? ['get', i % 50 === 49 ? (newest + 7000) % 10_001 : newest] : ['put', newest, i % 9];
      }),
    ],
  },
});
