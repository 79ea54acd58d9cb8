function solution(A: number[]): number {
  const sides = Int32Array.from(A).sort();
  const sums = sides.map((side, i) => side + sides[i + 1]);
  for (let i = 0; i + 2 < sides.length; i++) {
    if (sides[i] > 0 && sums[i] > sides[i + 2]) return 1;
  }
  return 0;
}
