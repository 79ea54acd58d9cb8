function solution(A: number[]): number {
  if (A.length === 1) return A[0];
  const left = A.slice(0, A.length >> 1);
  const right = A.slice(A.length >> 1);
  const within = Math.max(solution(left), solution(right));
  return Math.max(within, bestPrefix(left.reverse()) + bestPrefix(right));
}

function bestPrefix(values: number[]): number {
  let sum = 0;
  let best = -Infinity;
  for (const value of values) {
    sum += value;
    best = Math.max(best, sum);
  }
  return best;
}
