function solution(X: number, A: number[]): number {
  const bare = new Set(Array.from({ length: X }, (_, i) => i + 1));
  return A.findIndex((position) => bare.delete(position) && bare.size === 0);
}
