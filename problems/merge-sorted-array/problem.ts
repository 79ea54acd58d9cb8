import { defineProblem, inPlace, int, list } from 'tsjudge';

const value = int(-1e9, 1e9);

export default defineProblem<[number[], number, number[], number], number[]>({
  title: 'Merge sorted arrays',
  topic: 'two-pointers',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'merge',
  params: {
    nums1: list(value, { min: 1, max: 200, small: 20 }),
    m: int(0, 200),
    nums2: list(value, { max: 200, small: 20, sorted: true }),
    n: int(0, 200),
  },
  rules: {
    'nums1 has m + n items, and nums2 has n': (nums1, m, nums2, n) => nums1.length === m + n && nums2.length === n,
    'the first m items of nums1 are in ascending order, and the rest are 0': (nums1, m) =>
      nums1.every((item, i) => (i < m ? i === 0 || nums1[i - 1] <= item : item === 0)),
  },
  repair: (nums1, m, nums2) => {
    const front = nums1.slice(0, Math.min(m, 200 - nums2.length)).sort((a, b) => a - b);
    return [[...front, ...nums2.map(() => 0)], front.length, nums2, nums2.length];
  },
  returns: inPlace('nums1', list(value)),
  growth: 'N',
  complexity: 'O(m + n)',
  performance: false,
  hints: [
    'Filling nums1 from the front overwrites values that you still need. Where is there free room?',
    'Fill it from the back: each step takes the greater of the last two values that are not yet placed.',
  ],
  examples: [{ args: [[-4, 0, 9, 0, 0], 3, [-4, 6], 2], result: [-4, -4, 0, 6, 9] }],
  edges: {
    'nums2 is empty': [[3, 8], 2, [], 0],
    'nums1 is only space': [[0, 0], 0, [-5, 7], 2],
    'all of nums2 goes first': [[7, 8, 0, 0, 0], 2, [1, 2, 3], 3],
    'all of nums2 goes last': [[1, 2, 3, 0, 0], 3, [7, 8], 2],
    'they take turns': [[1, 3, 5, 0, 0, 0], 3, [2, 4, 6], 3],
    'all are equal': [[4, 4, 0, 0], 2, [4, 4], 2],
    'real zeros beside the space': [[-1, 0, 0, 0, 0], 3, [0, 2], 2],
    'only negatives': [[-9, -2, 0, 0], 2, [-10, -1], 2],
    'values of one to three digits': [[9, 100, 0, 0], 2, [2, 10], 2],
    'the least and greatest values': [[-1e9, 1e9, 0, 0], 2, [-1e9, 1e9], 2],
  },
});
