function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  const middle = Math.floor(A.length / 2);
  return A.filter((value) => value === A[middle]).length > A.length / 2 ? middle : -1;
}
