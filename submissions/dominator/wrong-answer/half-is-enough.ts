function solution(A: number[]): number {
  const counts = new Map<number, number>();
  for (let i = 0; i < A.length; i++) {
    counts.set(A[i], (counts.get(A[i]) ?? 0) + 1);
    if (counts.get(A[i])! >= A.length / 2) return i;
  }
  return -1;
}
