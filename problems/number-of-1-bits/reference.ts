// Taking 1 away flips the lowest 1 and the zeros below it, so rest & (rest - 1) clears just that bit. There is one
// round for each 1, and at most 31: O(1).
export function hammingWeight(n: number): number {
  let ones = 0;
  for (let rest = n; rest !== 0; rest &= rest - 1) ones++;
  return ones;
}
