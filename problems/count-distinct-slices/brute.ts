export function solution(_M: number, A: number[]): number {
  let count = 0;
  for (let P = 0; P < A.length; P++) {
    for (let Q = P; Q < A.length; Q++) {
      const slice = A.slice(P, Q + 1);
      if (new Set(slice).size === slice.length) count++;
    }
  }
  return Math.min(count, 1_000_000_000);
}
