import { defineProblem, int, list } from 'tsjudge';

const interval = list(int(0, 100_000), { min: 2, max: 2, sorted: true });

export default defineProblem<[number[][], number[]], number[][]>({
  title: 'Insert an interval',
  topic: 'intervals',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'insert',
  params: { intervals: list(interval, { max: 10_000 }), newInterval: interval },
  rules: {
    'each of intervals starts after the one before it ends': (intervals) =>
      intervals.every(([start], i) => i === 0 || start > intervals[i - 1][1]),
  },
  repair: (intervals, newInterval) => {
    const ends = intervals.flat().sort((a, b) => a - b);
    const apart: number[][] = [];
    for (let i = 0; i < ends.length; i += 2) {
      if (ends[i] !== apart.at(-1)?.[1]) apart.push([ends[i], ends[i + 1]]);
    }
    return [apart, newInterval];
  },
  returns: list(interval),
  growth: 'N',
  // Removing 10,000 intervals one by one is too quick to tell from a single pass.
  performance: false,
  hints: [
    'Which of the intervals stay as they are, and where in the list are the others?',
    'Copy those that end before the new one starts, widen it over each that it meets, and then copy the rest.',
  ],
  examples: [
    { args: [[[0, 2], [5, 7], [11, 14], [20, 21]], [6, 11]], result: [[0, 2], [5, 14], [20, 21]] },
  ],
  edges: {
    'an empty list': [[], [3, 8]],
    'before all': [[[4, 6], [8, 9]], [0, 2]],
    'after all': [[[1, 2], [4, 6]], [8, 9]],
    'fills a gap without touching': [[[1, 2], [6, 7]], [3, 5]],
    'touches both neighbours': [[[1, 2], [6, 7]], [2, 6]],
    'inside another': [[[1, 9]], [3, 4]],
    'equal to another': [[[1, 2], [4, 6], [8, 9]], [4, 6]],
    'covers all': [[[2, 3], [5, 5], [7, 8]], [1, 9]],
    'a point at zero': [[[0, 0], [1, 1]], [0, 0]],
    'ends of one to three digits': [[[2, 3], [10, 11], [100, 101]], [9, 9]],
    'the least and greatest ends': [[[0, 0], [100_000, 100_000]], [0, 100_000]],
  },
});
