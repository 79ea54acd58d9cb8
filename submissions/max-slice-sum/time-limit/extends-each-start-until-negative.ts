function solution(A: number[]): number {
  let best = A[0];
  for (let start = 0; start < A.length; start++) {
    if (start > 0 && A[start - 1] > 0) continue;
    let sum = 0;
    for (let end = start; end < A.length && sum >= 0; end++) {
      sum += A[end];
      if (sum > best) best = sum;
    }
  }
  return best;
}
