function solution(M: number, A: number[]): number {
  const inWindow: Record<number, boolean> = {};
  let count = 0;
  let front = 0;
  for (let back = 0; back < A.length; back++) {
    while (front < A.length && !inWindow[A[front]]) inWindow[A[front++]] = true;
    count += front - back;
    delete inWindow[A[back]];
  }
  return Math.min(count, 1e9);
}
