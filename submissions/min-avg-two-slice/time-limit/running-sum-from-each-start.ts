function solution(A: number[]): number {
  let best = 0;
  let least = Infinity;
  for (let start = 0; start < A.length - 1; start++) {
    let sum = A[start];
    for (let end = start + 1; end < A.length; end++) {
      sum += A[end];
      const mean = sum / (end - start + 1);
      if (mean < least) {
        least = mean;
        best = start;
      }
    }
  }
  return best;
}
