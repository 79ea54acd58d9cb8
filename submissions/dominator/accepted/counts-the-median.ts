function solution(A: number[]): number {
  const median = [...A].sort()[Math.floor(A.length / 2)];
  return A.filter((value) => value === median).length > A.length / 2 ? A.indexOf(median) : -1;
}
