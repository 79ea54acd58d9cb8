import { defineProblem, int, list, times } from 'tsjudge';

function river(length: number, leaves: number[]): [number[]] {
  return [times(length, (i) => (leaves.includes(i) ? 1 : 0))];
}

export default defineProblem({
  title: 'Fibonacci frog',
  topic: 'fibonacci',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(0, 1), { max: 100_000, small: 16 }) },
  returns: int(-1),
  growth: 'N log N',
  // Searches that keep objects in a queue or a Map take many times as long as the reference, and slow ones far longer.
  limits: { timeFactor: 4 },
  hints: [
    'The longest jump is not always the best. How many Fibonacci numbers are short enough to be of use?',
    'Work out the fewest jumps to each leaf from left to right, and last to position N. It is one more than the least among the places a Fibonacci length back, position -1 included.',
  ],
  examples: [{ args: [[0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0]], result: 3 }],
  edges: {
    'no water': [[]],
    'one place, without a leaf': [[0]],
    'one place, with a leaf': [[1]],
    'two places, without leaves': [[0, 0]],
    'the narrowest river that cannot be crossed': [[0, 0, 0]],
    'a first jump of one': [[1, 0, 0]],
    'a last jump of one': [[0, 0, 1]],
    'one jump over all the leaves': [[1, 1, 1, 1]],
    'all leaves, and three jumps': [times(11, () => 1)],
    'one long jump': river(88, []),
    'one place short of a long jump': river(87, []),
    'one place more than a long jump': river(89, []),
    'a leaf that is out of reach': river(8, [3]),
    'a leaf that leads nowhere': river(8, [4]),
    'the longest jump leads nowhere': [[1, 1, 0, 0, 0]],
    'the longest jump takes more jumps': [[1, 1, 0, 1, 0]],
    'only a jump backward would help': river(19, [6, 7]),
    'many jumps': river(77, [12, 25, 38, 51, 64]),
  },
  large: {
    'the longest possible jump': () => river(75_024, []),
    // Any wider, and the queue of an ordinary breadth-first search grows to where `shift` turns slow.
    'leaves everywhere': () => [times(15_000, () => 1)],
    'no leaves': () => river(100_000, []),
    'hundreds of jumps': () => [times(233 * 429 - 1, (i) => ((i + 1) % 233 === 0 ? 1 : 0))],
  },
});
