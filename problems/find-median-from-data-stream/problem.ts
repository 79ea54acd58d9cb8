import { decimal, defineClassProblem, int, tolerance } from 'tsjudge';

export default defineClassProblem({
  title: 'Running median',
  topic: 'heaps',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  className: 'MedianFinder',
  methods: {
    addNum: { params: { num: int(-100_000, 100_000) }, weight: 3 },
    findMedian: { returns: decimal(-100_000, 100_000), weight: 2 },
  },
  calls: { max: 50_000 },
  rules: { 'the first call is addNum()': (_, calls) => calls[0][0] === 'addNum' },
  repair: (none, calls) => [none, calls.with(0, calls.find(([method]) => method === 'addNum') ?? ['addNum', 0])],
  check: tolerance(1e-5),
  growth: 'N log N',
  complexity: 'O(log N) for each call',
  hints: [
    'The median depends only on the greatest of the lower half and the least of the upper half.',
    'Keep each half in a heap with that number on top. After adding, move a top across so that the sizes differ by at most one.',
  ],
  examples: [
    {
      args: [[], [['addNum', 9], ['addNum', 2], ['findMedian'], ['addNum', 30], ['findMedian'], ['addNum', 2], ['findMedian']]],
      result: [null, null, 5.5, null, 9, null, 5.5],
    },
  ],
  edges: {
    'one number, asked twice': [[], [['addNum', 7], ['findMedian'], ['findMedian']]],
    'zeros in the middle': [[], [['addNum', 0], ['findMedian'], ['addNum', 0], ['findMedian'], ['addNum', -4], ['addNum', 4], ['findMedian']]],
    'a negative half': [[], [['addNum', -3], ['addNum', -8], ['findMedian']]],
    'equal numbers all count': [[], [['addNum', 5], ['addNum', 5], ['addNum', 1], ['findMedian']]],
    'numbers of one, two and three digits': [[], [['addNum', 100], ['addNum', 9], ['addNum', 20], ['findMedian']]],
    'the least and greatest numbers': [[], [['addNum', -100_000], ['findMedian'], ['addNum', 100_000], ['findMedian'], ['addNum', 100_000], ['findMedian']]],
  },
  // Passing every number through both of two library heaps is slow, and still of the right class.
  limits: { timeFactor: 2 },
});
