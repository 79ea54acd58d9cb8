function solution(A: number[]): number {
  let wanted = 1;
  for (const value of A.sort()) {
    if (value === wanted) wanted++;
  }
  return wanted;
}
