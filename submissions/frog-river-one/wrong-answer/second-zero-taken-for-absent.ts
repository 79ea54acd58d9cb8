function solution(X: number, A: number[]): number {
  const coveredAt: Record<number, number> = {};
  let covered = 0;
  for (let i = 0; i < A.length; i++) {
    if (!coveredAt[A[i]]) {
      coveredAt[A[i]] = i;
      if (++covered === X) return i;
    }
  }
  return -1;
}
