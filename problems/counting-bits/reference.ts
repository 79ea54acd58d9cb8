// A number has the bits of its half, followed by one more. The half is smaller, so its count is already known: O(N).
export function countBits(n: number): number[] {
  const ones = [0];
  for (let i = 1; i <= n; i++) ones.push(ones[i >> 1] + (i & 1));
  return ones;
}
