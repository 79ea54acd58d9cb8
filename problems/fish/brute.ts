export function solution(A: number[], B: number[]): number {
  const alive = A.map((size, i) => ({ size, downstream: B[i] === 1 }));
  for (;;) {
    const at = alive.findIndex((fish, i) => fish.downstream && alive[i + 1]?.downstream === false);
    if (at < 0) return alive.length;
    alive.splice(alive[at].size < alive[at + 1].size ? at : at + 1, 1);
  }
}
