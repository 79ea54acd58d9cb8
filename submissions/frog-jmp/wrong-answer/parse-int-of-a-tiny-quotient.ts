function solution(X: number, Y: number, D: number): number {
  const whole = parseInt(String((Y - X) / D));
  return (Y - X) % D === 0 ? whole : whole + 1;
}
