import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Max counters',
  topic: 'counting',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: {
    // Few counters, so that the operations of a small test often repeat one or raise them all.
    N: int(1, 100_000, { small: 12 }),
    A: list(int(1, 100_001), { min: 1, max: 100_000 }),
  },
  rules: { 'no value of A is greater than N + 1': (N, A) => A.every((operation) => operation <= N + 1) },
  repair: (N, A) => [N, A.map((operation) => ((operation - 1) % (N + 1)) + 1)],
  returns: list(int(0)),
  growth: 'N',
  complexity: 'O(N + M)',
  hints: [
    'Raising every counter is the costly operation. Does it have to be carried out straight away?',
    'Keep the greatest value so far, and on a raise only note it as a floor. Bring a counter up to the floor just before you add to it, and all of them once at the end.',
  ],
  examples: [{ args: [5, [3, 4, 4, 6, 1, 4, 4]], result: [3, 2, 2, 4, 2] }],
  edges: {
    'one counter, one addition': [1, [1]],
    'one counter, one raise': [1, [2]],
    'only raises': [3, [4, 4, 4]],
    'no raise, and counters never touched': [4, [2, 2, 4]],
    'a raise comes first': [2, [3, 1]],
    'a raise comes last': [3, [1, 1, 2, 4]],
    'two raises in a row': [2, [1, 3, 3, 2]],
    'a counter lags through two raises': [3, [1, 2, 2, 4, 2, 4, 1]],
    'the lead changes after a raise': [2, [1, 1, 3, 2, 3, 1]],
    'the last one added to is not the greatest': [3, [1, 1, 1, 2, 4]],
    'counts of one and two digits': [3, [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 4]],
  },
  large: { 'one counter gets every addition': () => [2, new Array(100_000).fill(1)] },
});
