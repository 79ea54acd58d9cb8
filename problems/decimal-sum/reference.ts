import { alignDecimals } from '../../reference/decimal-digits';

// Line the numbers up and work from the last digit to the first, as on paper. Where the signs differ, take the lesser
// size from the greater, so that no borrow is left over; the result has the sign of the greater. O(N).
export function solution(a: string, op: '+' | '-', b: string): string {
  const { first, second, places } = alignDecimals(a, b);
  if (op === '-') second.negative = !second.negative;
  const [greater, lesser] = first.digits >= second.digits ? [first, second] : [second, first];
  const direction = first.negative === second.negative ? 1 : -1;
  const reversed: number[] = [];
  let carry = 0;
  for (let i = greater.digits.length - 1; i >= 0; i--) {
    const column = Number(greater.digits[i]) + direction * Number(lesser.digits[i]) + carry;
    carry = Math.floor(column / 10);
    reversed.push(column - 10 * carry);
  }
  reversed.push(carry);
  const size = withoutSpareZeros(reversed.reverse().join(''), reversed.length - places);
  return greater.negative && size !== '0' ? `-${size}` : size;
}

function withoutSpareZeros(digits: string, point: number): string {
  let [start, end] = [0, digits.length];
  while (start < point - 1 && digits[start] === '0') start++;
  while (end > point && digits[end - 1] === '0') end--;
  const whole = digits.slice(start, point);
  return end > point ? `${whole}.${digits.slice(point, end)}` : whole;
}
