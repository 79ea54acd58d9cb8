// Take the direction of each step as -1, 0 or 1. None may be 0, and none may equal the one before it. O(N).
export function solution(values: number[]): boolean {
  let previous = 0;
  for (let i = 1; i < values.length; i++) {
    const direction = Math.sign(values[i] - values[i - 1]);
    if (direction === 0 || direction === previous) return false;
    previous = direction;
  }
  return true;
}
