// Keep the downstream fish that are still alive on a stack. An upstream fish meets them from the top down, and
// survives if it empties the stack. Each fish is pushed and popped at most once: O(N).
export function solution(A: number[], B: number[]): number {
  const downstream: number[] = [];
  let escaped = 0;
  for (let i = 0; i < A.length; i++) {
    if (B[i] === 1) {
      downstream.push(A[i]);
      continue;
    }
    while (downstream.length > 0 && downstream[downstream.length - 1] < A[i]) downstream.pop();
    if (downstream.length === 0) escaped++;
  }
  return escaped + downstream.length;
}
