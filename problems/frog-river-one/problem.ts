import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Frog crosses a river',
  topic: 'counting',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    // A narrow river, so that the few leaves of a small test often cover it.
    X: int(1, 100_000, { small: 12 }),
    A: list(int(1, 100_000), { min: 1, max: 100_000 }),
  },
  rules: { 'no value of A is greater than X': (X, A) => A.every((position) => position <= X) },
  repair: (X, A) => [X, A.map((position) => ((position - 1) % X) + 1)],
  returns: int(-1),
  growth: 'N',
  hints: [
    'Which falling leaves bring the frog any nearer to crossing?',
    'Mark each position when its first leaf lands, and keep a count of those still bare. The answer is the second at which that count reaches 0.',
  ],
  examples: [{ args: [5, [1, 3, 1, 4, 2, 3, 5, 4]], result: 6 }],
  edges: {
    'crosses at second zero': [1, [1]],
    'one position, several leaves': [1, [1, 1, 1]],
    'too few leaves': [3, [3, 1]],
    'the widest river, with one leaf': [100_000, [100_000]],
    'the last position stays bare': [6, [1, 3, 1, 4, 2, 3, 5, 4]],
    'the first position stays bare': [3, [2, 3, 2, 3]],
    'a middle position stays bare': [3, [1, 3, 1, 3]],
    'the last position is covered first': [3, [3, 2, 1]],
    'the last leaf completes the way': [3, [1, 1, 3, 3, 2]],
    'the first leaf is repeated after the crossing': [2, [2, 1, 2]],
    'repeats reach the right sum': [3, [2, 2, 2, 1, 3]],
    'positions of one and two digits': [11, [10, 11, 9, 8, 7, 6, 5, 4, 3, 2, 1, 10]],
  },
});
