import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Equi leader',
  topic: 'leader',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1e9, 1e9), { min: 1, max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  // Counting in a plain object is ordinary here, and slow where the keys are negative or far apart.
  limits: { timeFactor: 1.5 },
  hints: [
    'If one value leads both parts, what is it to the whole of A?',
    'Only the leader of the whole list can lead both parts, so find it and count it. Then move the cut along, with a count of its copies on the left; the rest are on the right.',
  ],
  examples: [{ args: [[4, 3, 4, 4, 4, 2]], result: 2 }],
  edges: {
    'one element': [[7]],
    'two equal elements': [[7, 7]],
    'two different elements': [[1, 2]],
    'all equal': [[3, 3, 3, 3, 3]],
    'all different': [[1, 2, 3, 4, 5]],
    'the parts have different leaders': [[1, 1, 1, 2, 2, 2]],
    'a leader, but no cut': [[5, 1, 5, 2, 5]],
    'exactly half of the left part': [[1, 5, 5, 5]],
    'exactly half of the right part': [[5, 5, 5, 1]],
    'only the first cut': [[5, 5, 5, 1, 2, 5, 5, 3]],
    'only the last cut': [[1, 2, 5, 5, 5, 5]],
    'a cut after another value': [[5, 5, 1, 5, 5]],
    'the most frequent value is no leader': [[5, 5, 1, 2, 3, 4, 5, 5]],
    'the lead changes hands': [[2, 3, 3, 2, 3, 3]],
    'zero leads': [[0, 0, 1, 0]],
    'minus one leads': [[-1, -1, 1, -1]],
    'least and greatest values': [[-1e9, 1e9, -1e9, -1e9, -999_999_999, -1e9]],
  },
});
