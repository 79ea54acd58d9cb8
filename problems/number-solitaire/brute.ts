export function solution(A: number[]): number {
  const scoreFrom = (cell: number): number => {
    if (cell === A.length - 1) return A[cell];
    let best = -Infinity;
    for (let move = 1; move <= 6 && cell + move < A.length; move++) best = Math.max(best, scoreFrom(cell + move));
    return A[cell] + best;
  };
  return scoreFrom(0);
}
