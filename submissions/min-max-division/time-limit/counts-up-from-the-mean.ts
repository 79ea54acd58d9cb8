function solution(K: number, M: number, A: number[]): number {
  const total = A.reduce((a, b) => a + b, 0);
  const greatest = A.reduce((a, b) => Math.max(a, b), 0);
  for (let limit = Math.max(greatest, Math.ceil(total / K)); ; limit++) {
    let blocks = 1;
    let sum = 0;
    for (let i = 0; i < A.length && blocks <= K; i++) {
      sum += A[i];
      if (sum > limit) {
        blocks++;
        sum = A[i];
      }
    }
    if (blocks <= K) return limit;
  }
}
