function solution(A: number[], K: number): number[] {
  for (let i = 0; i < K; i++) {
    const last = A.pop();
    if (last) A.unshift(last);
  }
  return A;
}
