function solution(A: number[]): number {
  let wanted = 1;
  for (const value of Int32Array.from(A).sort()) {
    if (value === wanted) wanted++;
  }
  return wanted;
}
