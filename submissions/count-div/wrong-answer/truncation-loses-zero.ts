function solution(A: number, B: number, K: number): number {
  return ((B / K) | 0) - (((A - 1) / K) | 0);
}
