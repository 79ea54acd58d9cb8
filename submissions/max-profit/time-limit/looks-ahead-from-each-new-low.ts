function solution(A: number[]): number {
  let lowest = Infinity;
  let best = 0;
  for (let buy = 0; buy < A.length - 1; buy++) {
    if (A[buy] >= lowest) continue;
    lowest = A[buy];
    for (let sell = buy + 1; sell < A.length; sell++) best = Math.max(best, A[sell] - lowest);
  }
  return best;
}
