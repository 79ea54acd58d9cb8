import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Non-overlapping intervals',
  topic: 'intervals',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'eraseOverlapIntervals',
  params: {
    intervals: list(list(int(-50_000, 50_000), { min: 2, max: 2, sorted: true, distinct: true }), { min: 1, max: 100_000, small: 16 }),
  },
  returns: int(0),
  growth: 'N log N',
  // Taking 100,000 sorted bookings off the front with shift() needs the room.
  limits: { timeFactor: 2.5 },
  hints: [
    'Cancelling the fewest is keeping the most. Which booking is always safe to keep?',
    'The one that ends first leaves the most room. Sort by end, and keep each booking that starts no earlier than the last kept one ends.',
  ],
  examples: [{ args: [[[6, 9], [0, 7], [2, 4], [4, 6], [8, 12]]], result: 2 }],
  edges: {
    'one booking': [[[3, 5]]],
    'two that touch': [[[4, 6], [2, 4]]],
    'four that are equal': [[[3, 5], [3, 5], [3, 5], [3, 5]]],
    'the first to start holds the others': [[[0, 9], [1, 2], [3, 4], [5, 6]]],
    'the shortest clashes with two': [[[0, 5], [4, 6], [5, 10]]],
    'each clashes with the next': [[[0, 3], [2, 5], [4, 7], [6, 9], [8, 11]]],
    'all before zero': [[[-9, -7], [-6, -4], [-5, -1]]],
    'one ends at zero': [[[-3, 0], [-1, 2], [0, 4]]],
    'ends of one to three digits': [[[10, 100], [9, 10], [2, 9]]],
    'the least and greatest ends': [[[-50_000, 50_000], [-50_000, -49_999], [49_999, 50_000]]],
  },
});
