function solution(X: number, Y: number, D: number): number {
  return Math.round((Y - X) / D);
}
