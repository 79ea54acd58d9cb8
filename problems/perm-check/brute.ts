export function solution(A: number[]): number {
  for (let wanted = 1; wanted <= A.length; wanted++) {
    if (A.filter((value) => value === wanted).length !== 1) return 0;
  }
  return 1;
}
