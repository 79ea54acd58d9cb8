// Read the bits from the highest down, counting zeros. Each 1 closes the gap before it, so the zeros after the last 1
// never count. One step per bit: O(log N).
export function solution(N: number): number {
  let longest = 0;
  let zeros = 0;
  for (const bit of N.toString(2)) {
    if (bit === '0') {
      zeros++;
    } else {
      longest = Math.max(longest, zeros);
      zeros = 0;
    }
  }
  return longest;
}
