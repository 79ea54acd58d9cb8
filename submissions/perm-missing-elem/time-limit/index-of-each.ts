function solution(A: number[]): number {
  for (let wanted = 1; wanted <= A.length; wanted++) {
    if (A.indexOf(wanted) < 0) return wanted;
  }
  return A.length + 1;
}
