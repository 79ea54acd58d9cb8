export function countBits(n: number): number[] {
  return Array.from({ length: n + 1 }, (_, i) => i.toString(2).replaceAll('0', '').length);
}
