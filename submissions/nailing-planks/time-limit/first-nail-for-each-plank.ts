function solution(A: number[], B: number[], C: number[]): number {
  let needed = 0;
  for (let k = 0; k < A.length; k++) {
    let i = 0;
    while (i < C.length && (C[i] < A[k] || C[i] > B[k])) i++;
    if (i === C.length) return -1;
    needed = Math.max(needed, i + 1);
  }
  return needed;
}
