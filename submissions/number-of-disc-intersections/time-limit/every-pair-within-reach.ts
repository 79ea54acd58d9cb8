function solution(A: number[]): number {
  const widest = A.reduce((most, radius) => Math.max(most, radius), 0);
  let pairs = 0;
  for (let i = 0; i < A.length; i++) {
    for (let j = i + 1; j < A.length && j <= i + A[i] + widest; j++) {
      if (A[i] + A[j] >= j - i && ++pairs > 10000000) return -1;
    }
  }
  return pairs;
}
