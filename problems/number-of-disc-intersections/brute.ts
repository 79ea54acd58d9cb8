export function solution(A: number[]): number {
  let pairs = 0;
  for (let i = 0; i < A.length; i++) {
    for (let j = i + 1; j < A.length; j++) if (j - i <= A[i] + A[j]) pairs++;
  }
  return pairs > 10_000_000 ? -1 : pairs;
}
