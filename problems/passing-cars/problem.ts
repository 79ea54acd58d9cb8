import { defineProblem, int, list, times } from 'tsjudge';

function eastThenWest(east: number, west: number): number[] {
  return times(east + west, (i) => (i < east ? 0 : 1));
}

export default defineProblem({
  title: 'Passing cars',
  topic: 'prefix-sums',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(0, 1), { min: 1, max: 100_000 }) },
  returns: int(-1, 1e9),
  growth: 'N',
  hints: [
    'Take one car that drives west. Which cars will it pass?',
    'Go from west to east with a count of the eastbound cars so far, and add that count to the total at each westbound car. Remember the -1 for too many pairs.',
  ],
  examples: [{ args: [[0, 1, 0, 1, 1]], result: 5 }],
  edges: {
    'one car drives east': [[0]],
    'one car drives west': [[1]],
    'two that pass': [[0, 1]],
    'two that drive apart': [[1, 0]],
    'all drive east': [[0, 0, 0]],
    'all drive west': [[1, 1, 1]],
    'the outer cars pass nobody': [[1, 1, 0, 0, 1, 0]],
    'every pair of directions passes': [[0, 0, 1, 1, 1]],
  },
  large: {
    'exactly 1,000,000,000 pairs': () => [eastThenWest(25_000, 40_000)],
    '1,000,000,001 pairs': () => [[0, 1, ...eastThenWest(24_999, 40_000)]],
    '999,999,999 pairs': () => [[...eastThenWest(24_999, 1), ...eastThenWest(1, 39_999)]],
  },
});
