export function solution(X: number, A: number[]): number {
  const positions = Array.from({ length: X }, (_, i) => i + 1);
  return A.findIndex((_, second) => positions.every((position) => A.slice(0, second + 1).includes(position)));
}
