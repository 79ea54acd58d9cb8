import { bool, defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Contains duplicate',
  topic: 'hashing',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  name: 'containsDuplicate',
  params: { nums: list(int(-1e9, 1e9), { min: 1, max: 100_000 }) },
  returns: bool(),
  growth: 'N',
  hints: [
    'As you reach a value, what would you need to remember about the ones before it?',
    'Keep the values seen so far in a set, which says in one step whether the next is already there.',
  ],
  examples: [
    { args: [[8, -3, 5, -3, 0]], result: true },
    { args: [[6, -6, 60]], result: false },
  ],
  edges: {
    'one value': [[4]],
    'two zeros': [[0, 0]],
    'the first value comes again at the end': [[7, 1, 2, 3, 7]],
    'only the last two are equal': [[1, 2, 3, 9, 9]],
    'a value comes three times': [[5, 5, 5]],
    'values equal to positions': [[1, 0, 3, 2]],
    'values that share digits': [[1, 11, 111, -1]],
    'values that share their low bits': [[0, 32, 65_536, 2 ** 29]],
    'the least and greatest values': [[-1e9, 1e9]],
    'the least value twice': [[-1e9, 1e9, -1e9]],
  },
});
