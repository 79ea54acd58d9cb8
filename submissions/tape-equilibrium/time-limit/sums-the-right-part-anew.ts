function solution(A: number[]): number {
  let left = 0;
  let least = Infinity;
  for (let cut = 1; cut < A.length && least > 0; cut++) {
    left += A[cut - 1];
    let right = 0;
    for (let i = cut; i < A.length; i++) right += A[i];
    least = Math.min(least, Math.abs(left - right));
  }
  return least;
}
