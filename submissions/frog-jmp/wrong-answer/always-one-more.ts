function solution(X: number, Y: number, D: number): number {
  if (X === Y) return 0;
  return Math.floor((Y - X) / D) + 1;
}
