function solution(A: number[], B: number[]): number[] {
  return A.map((rungs, i) => {
    const mask = (1 << B[i]) - 1;
    let previous = 1;
    let current = 1;
    for (let k = 2; k <= rungs; k++) {
      const next = (previous + current) & mask;
      previous = current;
      current = next;
    }
    return current;
  });
}
