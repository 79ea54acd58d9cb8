function solution(A: number, B: number, K: number): number {
  return Math.floor(B / K) - Math.floor(A / K) + (A % K === 0 ? 1 : 0);
}
