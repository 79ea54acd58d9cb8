export function solution(N: number): number {
  const bits = N.toString(2);
  for (let length = bits.length; length > 0; length--) {
    if (bits.includes(`1${'0'.repeat(length)}1`)) return length;
  }
  return 0;
}
