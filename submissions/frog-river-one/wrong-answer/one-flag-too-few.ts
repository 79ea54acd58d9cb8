function solution(X: number, A: number[]): number {
  const covered: boolean[] = new Array(X - 1).fill(false);
  let bare = covered.length;
  for (let i = 0; i < A.length; i++) {
    if (covered[A[i] - 1] === false) {
      covered[A[i] - 1] = true;
      bare--;
    }
    if (bare === 0) return i;
  }
  return -1;
}
