export function solution(A: number, B: number, K: number): number {
  let count = 0;
  for (let value = A; value <= B; value++) if (value % K === 0) count++;
  return count;
}
