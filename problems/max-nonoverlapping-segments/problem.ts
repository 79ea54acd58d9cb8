import { defineProblem, int, list, times } from 'tsjudge';

const point = int(0, 1e9, { small: 10_000 });
// Trying every choice of segments takes exponential time.
const lengths = { max: 30_000, small: 14 };

export default defineProblem({
  title: 'Most non-overlapping segments',
  topic: 'greedy',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(point, lengths), B: list(point, { ...lengths, sorted: true }) },
  rules: {
    'A and B have the same length': (A, B) => A.length === B.length,
    'A[i] is at most B[i]': (A, B) => A.every((start, i) => start <= B[i]),
  },
  repair: (A, B) => {
    const segments = times(Math.min(A.length, B.length), (i) => [Math.min(A[i], B[i]), Math.max(A[i], B[i])]);
    segments.sort((a, b) => a[1] - b[1]);
    return [segments.map(([start]) => start), segments.map(([, end]) => end)];
  },
  returns: int(0),
  growth: 'N',
  hints: [
    'Which segment is the safest to choose first, if you want to leave room for the rest?',
    'The one that ends first, and the segments already come in that order. Go through them, and take each that starts strictly after the end of the last one taken.',
  ],
  examples: [{ args: [[1, 3, 7, 9, 9], [5, 6, 8, 9, 10]], result: 3 }],
  edges: {
    'no segments': [[], []],
    'one segment': [[2], [5]],
    'one point at zero': [[0], [0]],
    'two points at zero': [[0, 0], [0, 0]],
    'a point at zero, then another segment': [[0, 1], [0, 2]],
    'two that share an end': [[1, 3], [3, 5]],
    'two that just miss each other': [[1, 4], [3, 5]],
    'equal segments': [[2, 2, 2], [4, 4, 4]],
    'a long one covers the rest': [[1, 3, 5, 0], [2, 4, 6, 7]],
    'each overlaps the next': [[1, 2, 4, 6, 8], [3, 5, 7, 9, 10]],
    'the shortest is the wrong choice': [[1, 5, 6], [5, 6, 10]],
    'of those with one end, only the last fits': [[1, 0, 2, 3], [2, 5, 5, 5]],
  },
  large: {
    'least and greatest points': [[0, 1, 0, 1e9], [0, 999_999_999, 1e9, 1e9]],
  },
});
