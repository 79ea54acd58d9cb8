const CAP = 1_000_000_000;

// Move the slice's end along A, and keep its earliest possible start: just after the previous copy of any value in it.
// Every start from there to the end gives one slice. The start never moves back: O(N + M).
export function solution(M: number, A: number[]): number {
  const lastSeenAt = new Int32Array(M + 1).fill(-1);
  let start = 0;
  let count = 0;
  for (let end = 0; end < A.length; end++) {
    start = Math.max(start, lastSeenAt[A[end]] + 1);
    lastSeenAt[A[end]] = end;
    count += end - start + 1;
  }
  return Math.min(count, CAP);
}
