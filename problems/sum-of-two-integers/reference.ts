// XOR adds without carrying, and AND finds the carries, which belong one place to the left. Negative numbers work
// alike in two's complement. The carries leave the 32 bits after at most 32 rounds: O(1).
export function getSum(a: number, b: number): number {
  let [sum, carry] = [a, b];
  while (carry !== 0) [sum, carry] = [sum ^ carry, (sum & carry) << 1];
  return sum;
}
