function solution(A: number[]): number {
  let left = 0;
  let right = A.length - 1;
  let count = 0;
  while (left <= right) {
    const sum = A[left] + A[right];
    if (sum <= 0) left++;
    if (sum >= 0) right--;
    count++;
  }
  return count;
}
