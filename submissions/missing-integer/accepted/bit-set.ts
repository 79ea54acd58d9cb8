function solution(A: number[]): number {
  const words = new Int32Array((A.length >> 5) + 1);
  for (let i = 0; i < A.length; i++) {
    const bit = A[i] - 1;
    if (bit >= 0 && bit < A.length) words[bit >> 5] |= 1 << (bit & 31);
  }
  const at = words.findIndex((word) => word !== -1);
  const lowestClear = ~words[at] & (words[at] + 1);
  return at * 32 + 32 - Math.clz32(lowestClear);
}
