function solution(A: number[]): number {
  const sides = A.filter((side) => side > 0).sort((a, b) => a - b);
  for (let p = 0; p < sides.length; p++) {
    for (let q = p + 1; q < sides.length; q++) {
      for (let r = q + 1; r < sides.length; r++) {
        if (sides[p] + sides[q] > sides[r]) return 1;
      }
    }
  }
  return 0;
}
