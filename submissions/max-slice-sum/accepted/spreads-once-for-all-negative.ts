function solution(A: number[]): number {
  const greatest = Math.max(...A);
  if (greatest <= 0) return greatest;
  let sum = 0;
  return A.map((value) => (sum = Math.max(0, sum + value))).reduce((a, b) => Math.max(a, b));
}
