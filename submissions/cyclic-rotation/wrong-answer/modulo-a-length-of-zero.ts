function solution(A: number[], K: number): number[] {
  let left = K % A.length;
  if (left === 0) return A;
  do {
    A.unshift(A.pop()!);
  } while (--left > 0);
  return A;
}
