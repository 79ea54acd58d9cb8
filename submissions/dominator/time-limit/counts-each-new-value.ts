function solution(A: number[]): number {
  const tried = new Set<number>();
  for (let i = 0; i < A.length / 2; i++) {
    if (tried.has(A[i])) continue;
    tried.add(A[i]);
    let count = 0;
    for (let j = i; j < A.length; j++) {
      if (A[j] === A[i] && ++count > A.length / 2) return i;
    }
  }
  return -1;
}
