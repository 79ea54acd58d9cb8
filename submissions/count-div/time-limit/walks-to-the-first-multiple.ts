function solution(A: number, B: number, K: number): number {
  for (let value = A; value <= B; value++) {
    if (value % K === 0) return Math.floor((B - value) / K) + 1;
  }
  return 0;
}
