function solution(A: number[]): number {
  const sorted = A.filter((value) => value > 0).sort((a, b) => a - b);
  let wanted = 1;
  for (const value of sorted) {
    if (value !== wanted) break;
    wanted++;
  }
  return wanted;
}
