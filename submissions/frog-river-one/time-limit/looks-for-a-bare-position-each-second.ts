function solution(X: number, A: number[]): number {
  const covered: number[] = new Array(X).fill(0);
  for (let i = 0; i < A.length; i++) {
    covered[A[i] - 1] = 1;
    if (!covered.includes(0)) return i;
  }
  return -1;
}
