function solution(X: number, Y: number, D: number): number {
  const distance = Y - X;
  const whole = Math.floor(distance / D);
  return distance % D === 0 ? whole : whole + 1;
}
