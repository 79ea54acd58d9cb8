const MOST_PAIRS = 10_000_000;

// Discs meet if their spans on the axis do. Go through the left ends in order: each disc meets all that started before
// it, except those that have already ended. Sorting the ends costs O(N log N).
export function solution(A: number[]): number {
  const starts = A.map((radius, centre) => centre - radius).sort((a, b) => a - b);
  const ends = A.map((radius, centre) => centre + radius).sort((a, b) => a - b);
  let pairs = 0;
  let ended = 0;
  for (let started = 0; started < A.length; started++) {
    while (ends[ended] < starts[started]) ended++;
    pairs += started - ended;
  }
  return pairs > MOST_PAIRS ? -1 : pairs;
}
