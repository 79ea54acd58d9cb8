function solution(A: number, B: number, K: number): number {
  return Math.floor((B - A) / K) + (A % K === 0 || B % K === 0 ? 1 : 0);
}
