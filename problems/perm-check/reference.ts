// N values that are all at most N, with no two equal, can only be 1..N. A table of N flags finds any repeat: O(N).
export function solution(A: number[]): number {
  const seen = new Uint8Array(A.length + 1);
  for (const value of A) {
    if (value > A.length || seen[value]) return 0;
    seen[value] = 1;
  }
  return 1;
}
