import { bool, decimal, defineProblem, list } from 'tsjudge';

export default defineProblem<[number[]], boolean>({
  title: 'Alternating',
  topic: 'everyday-lists',
  params: { values: list(decimal(-1e15, 1e15), { max: 100_000 }) },
  returns: bool(),
  growth: 'N',
  examples: [
    { args: [[14, 12.3, 13, 11.4]], result: true },
    { args: [[1, 2, 3]], result: false },
  ],
  edges: {
    'no values': [[]],
    'one value': [[5]],
    'two that rise': [[1, 2]],
    'two that fall': [[2, 1]],
    'two equal values': [[3, 3]],
    'up first': [[1, 3, 2, 4]],
    'two falls': [[3, 2, 1]],
    'equal at the start': [[2, 2, 3, 1]],
    'equal in place of a fall': [[1, 2, 2, 3]],
    'equal in place of a rise': [[3, 2, 2, 1]],
    'equal at the end': [[1, 3, 2, 2]],
    'only the last step is wrong': [[1, 3, 2, 4, 5]],
    'only the first step is wrong': [[0, 1, 3, 2, 4]],
    'the same two values by turns': [[0, 1, 0, 1, 0]],
    'a zero before a wrong step': [[1, 0, -1]],
    'negative values': [[-3, -1, -2, -0.5]],
    'values of one and two digits': [[9, 10, 8, 11]],
    'tiny steps': [[1, 1.000000001, 1, 1.000000002]],
    'steps beyond 32 bits': [[0, 2 ** 32, 0, 1e15, -1e15]],
  },
});
