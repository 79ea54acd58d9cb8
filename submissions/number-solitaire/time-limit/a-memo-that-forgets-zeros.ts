function solution(A: number[]): number {
  const memo: number[] = [];
  function best(cell: number): number {
    if (cell === 0) return A[0];
    if (memo[cell]) return memo[cell];
    let before = -Infinity;
    for (let die = 1; die <= 6 && die <= cell; die++) before = Math.max(before, best(cell - die));
    return (memo[cell] = before + A[cell]);
  }
  return best(A.length - 1);
}
