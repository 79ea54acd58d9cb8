// In a sorted list the greatest absolute value is at one of the ends. Count it, drop all its copies from both ends, and
// go on with what is left. Each item is dropped once: O(N), with no extra memory.
export function solution(A: number[]): number {
  let left = 0;
  let right = A.length - 1;
  let count = 0;
  while (left <= right) {
    const greatest = Math.max(-A[left], A[right]);
    while (left <= right && A[left] === -greatest) left++;
    while (left <= right && A[right] === greatest) right--;
    count++;
  }
  return count;
}
