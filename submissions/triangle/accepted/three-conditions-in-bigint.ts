function solution(A: number[]): number {
  const sides = A.sort((a, b) => b - a).map((side) => BigInt(side));
  for (let i = 0; i + 2 < sides.length; i++) {
    const [p, q, r] = sides.slice(i, i + 3);
    if (p + q > r && q + r > p && r + p > q) return 1;
  }
  return 0;
}
