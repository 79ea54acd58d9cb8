// Remember which positions hold a leaf, and count those that are still bare, so that no second needs a search: O(N).
export function solution(X: number, A: number[]): number {
  const covered = new Uint8Array(X + 1);
  let bare = X;
  for (let second = 0; second < A.length; second++) {
    if (covered[A[second]]) continue;
    covered[A[second]] = 1;
    bare--;
    if (bare === 0) return second;
  }
  return -1;
}
