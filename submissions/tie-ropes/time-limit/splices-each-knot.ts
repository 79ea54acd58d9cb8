function solution(K: number, A: number[]): number {
  let i = 0;
  while (i < A.length - 1) {
    if (A[i] >= K) i++;
    else A.splice(i, 2, A[i] + A[i + 1]);
  }
  return A.filter((length) => length >= K).length;
}
