function solution(A: number[]): number {
  const known = new Map<number, number>();
  function best(cell: number): number {
    if (cell === 0) return A[0];
    if (known.has(cell)) return known.get(cell)!;
    let before = -Infinity;
    for (let die = 1; die <= 6 && die <= cell; die++) before = Math.max(before, best(cell - die));
    known.set(cell, before + A[cell]);
    return before + A[cell];
  }
  return best(A.length - 1);
}
