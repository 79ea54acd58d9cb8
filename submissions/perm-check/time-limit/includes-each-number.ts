function solution(A: number[]): number {
  for (let wanted = 1; wanted <= A.length; wanted++) {
    if (!A.includes(wanted)) return 0;
  }
  return 1;
}
