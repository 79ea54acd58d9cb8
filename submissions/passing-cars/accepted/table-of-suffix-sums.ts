function solution(A: number[]): number {
  const westFrom: Record<number, number> = { [A.length]: 0 };
  for (let i = A.length - 1; i >= 0; i--) westFrom[i] = westFrom[i + 1] + A[i];
  const pairs = A.map((direction, i) => (direction === 0 ? westFrom[i] : 0)).reduce((a, b) => a + b);
  return pairs > 1e9 ? -1 : pairs;
}
