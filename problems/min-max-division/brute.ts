export function solution(K: number, M: number, A: number[]): number {
  const sumOf = (block: number[]): number => block.reduce((sum, value) => sum + value, 0);
  let least = sumOf(A);
  for (let cut = 1; K > 1 && cut < A.length; cut++) {
    least = Math.min(least, Math.max(sumOf(A.slice(0, cut)), solution(K - 1, M, A.slice(cut))));
  }
  return least;
}
