import { defineProblem, int, list } from 'tsjudge';

export default defineProblem<[number[]], number>({
  title: 'Longest consecutive sequence',
  topic: 'hashing',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'longestConsecutive',
  params: { nums: list(int(-1e9, 1e9), { max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'With all the values in a set, how can you tell that one of them is the start of a run?',
    'A value starts a run if the one below it is missing. Count upward from those values alone, and from each only once.',
  ],
  examples: [{ args: [[12, -1, 30, 1, 11, 0, 1, -2]], result: 4 }],
  edges: {
    empty: [[]],
    'one value': [[0]],
    'one value throughout': [[5, 5, 5]],
    'no two are neighbours': [[2, 6, 4, 8]],
    'a repeat within the run': [[3, 4, 4, 5]],
    'a run through zero': [[1, -1, 0]],
    'a run of negatives': [[-3, -1, -2, -11]],
    'a run from one digit to two': [[10, 8, 11, 9]],
    'the longest run comes last': [[1, 2, 7, 8, 9]],
    'the longest run comes first': [[1, 2, 3, 8, 9]],
    'the last value joins two runs': [[1, 2, 4, 5, 3]],
    'runs at the least and greatest values': [[1e9, -1e9, 1e9 - 1, 1 - 1e9, 1e9 - 2]],
  },
});
