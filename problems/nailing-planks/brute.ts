export function solution(A: number[], B: number[], C: number[]): number {
  let loose = [...A.keys()];
  for (const [i, nail] of C.entries()) {
    loose = loose.filter((k) => nail < A[k] || nail > B[k]);
    if (loose.length === 0) return i + 1;
  }
  return -1;
}
