function solution(A: number[]): number {
  const rising = [...A].sort((a, b) => a - b);
  const falling = [...A].sort((a, b) => b - a);
  return Math.max(falling[0] * falling[1] * falling[2], rising[0] * rising[1] * falling[0]);
}
