function solution(A: number[]): number {
  for (let i = 1; i < A.length; i++) {
    const value = A[i];
    let at = i;
    for (; at > 0 && A[at - 1] > value; at--) A[at] = A[at - 1];
    A[at] = value;
  }
  const last = A.length - 1;
  return Math.max(A[last] * A[last - 1] * A[last - 2], A[0] * A[1] * A[last]);
}
