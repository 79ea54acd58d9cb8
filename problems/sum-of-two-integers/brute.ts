export function getSum(a: number, b: number): number {
  return a + b;
}
