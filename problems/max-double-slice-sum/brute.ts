export function solution(A: number[]): number {
  let best = Number.NEGATIVE_INFINITY;
  for (let x = 0; x < A.length; x++) {
    for (let y = x + 1; y < A.length; y++) {
      for (let z = y + 1; z < A.length; z++) {
        let sum = 0;
        for (let i = x + 1; i < z; i++) if (i !== y) sum += A[i];
        best = Math.max(best, sum);
      }
    }
  }
  return best;
}
