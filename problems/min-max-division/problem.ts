import { defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Min-max division',
  topic: 'binary-search',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: {
    K: int(1, 100_000, { small: 7 }),
    M: int(0, 10_000),
    A: list(int(0, 10_000), { min: 1, max: 100_000, small: 12 }),
  },
  rules: { 'A[i] is at most M': (_K, M, A) => A.every((value) => value <= M) },
  repair: (K, _M, A) => [K, A.reduce((most, value) => Math.max(most, value)), A],
  returns: int(0),
  growth: 'N log N',
  complexity: 'O(N log(N + M))',
  // Each of the thirty guesses may build its blocks as lists.
  limits: { timeFactor: 1.5 },
  hints: [
    'If you were given a limit for the block sums, could you tell quickly whether K blocks are enough?',
    'Binary search on the limit, from the greatest item to the sum of all. To test one, fill each block from the left as far as the limit allows, and count the blocks.',
  ],
  examples: [{ args: [3, 5, [2, 1, 5, 1, 2, 2, 2]], result: 6 }],
  edges: {
    'one item': [1, 7, [7]],
    'one zero': [1, 0, [0]],
    'only zeros, under a higher bound': [2, 9, [0, 0, 0]],
    'one block': [1, 5, [5, 3, 4]],
    'a block for each item': [3, 5, [3, 5, 4]],
    'one block fewer than items': [3, 5, [3, 5, 4, 2]],
    'more blocks than items': [7, 5, [3, 5]],
    'M is above the whole sum': [2, 10_000, [1, 2, 3]],
    'the greatest item decides': [3, 9, [1, 1, 9, 1, 1]],
    'the greatest item is last': [3, 9, [1, 1, 1, 9]],
    'a block is left empty': [4, 4, [4, 1, 1, 1, 1]],
    'an even split': [3, 3, [3, 3, 3, 3, 3, 3]],
    'far above the mean': [3, 10_000, [10_000, 10_000, 10_000, 10_000]],
    'zeros around the cuts': [2, 4, [0, 4, 0, 0, 4, 0]],
    'items of one and two digits': [3, 10, [9, 10, 2]],
  },
  large: {
    'the greatest sum in one block': () => [1, 10_000, times(100_000, () => 10_000)],
    'the most blocks': (random) => [100_000, 10_000, random.ints(100_000, 0, 9999)],
    'the most blocks for one item': [100_000, 10_000, [3]],
  },
});
