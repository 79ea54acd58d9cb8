import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Template',
  topic: 'arrays',
  points: { correctness: 50, performance: 50 },
  // The printed constraints, the starter file and the random tests all come from these.
  params: { A: list(int(-1000, 1000), { max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  examples: [{ args: [[4, 7, 7, 7, 4, 4]], result: 3 }],
  // Small inputs worth a name. The reference gives their answers.
  edges: {
    empty: [[]],
    'one value': [[0]],
    'the longest run comes first': [[5, 5, 1]],
    'the longest run comes last': [[1, 5, 5]],
    'equal values apart': [[5, 1, 5, 1, 5]],
  },
});
