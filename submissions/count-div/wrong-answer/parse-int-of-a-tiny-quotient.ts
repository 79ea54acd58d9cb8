function solution(A: number, B: number, K: number): number {
  return parseInt(String(B / K)) - parseInt(String(A / K)) + (A % K === 0 ? 1 : 0);
}
