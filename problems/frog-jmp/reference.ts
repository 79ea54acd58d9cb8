// Divide the distance by the length of a jump. A remainder takes one more jump, so round up: O(1).
export function solution(X: number, Y: number, D: number): number {
  return Math.ceil((Y - X) / D);
}
