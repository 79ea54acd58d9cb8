import { alignDecimals } from '../../reference/decimal-digits';

// Once both numbers have the same places before and after the point, their digits compare as text does. The signs then
// decide whether that order holds, is reversed, or does not matter. O(N).
export function solution(a: string, b: string): -1 | 0 | 1 {
  const { first, second } = alignDecimals(a, b);
  if (first.negative !== second.negative) return first.negative ? -1 : 1;
  if (first.digits === second.digits) return 0;
  const isNearerZero = first.digits < second.digits;
  return isNearerZero === first.negative ? 1 : -1;
}
