export function solution(A: number[]): number {
  let pairs = 0;
  for (let i = 0; i < A.length; i++) {
    for (let j = i + 1; j < A.length; j++) if (A[i] === 0 && A[j] === 1) pairs++;
  }
  return pairs > 1e9 ? -1 : pairs;
}
