function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  const at = A.findIndex((value, i) => value !== i + 1);
  return at < 0 ? A.length + 1 : at + 1;
}
