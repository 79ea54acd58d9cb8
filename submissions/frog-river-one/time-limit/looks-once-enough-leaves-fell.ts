function solution(X: number, A: number[]): number {
  const covered = new Array(X).fill(false);
  for (let second = 0; second < A.length; second++) {
    covered[A[second] - 1] = true;
    if (second >= X - 1 && !covered.includes(false)) return second;
  }
  return -1;
}
