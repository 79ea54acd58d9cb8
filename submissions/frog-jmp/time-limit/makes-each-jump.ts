function solution(X: number, Y: number, D: number): number {
  let jumps = 0;
  while (X < Y) {
    X += D;
    jumps++;
  }
  return jumps;
}
