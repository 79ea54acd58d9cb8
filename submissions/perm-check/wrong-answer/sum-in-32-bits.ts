function solution(A: number[]): number {
  const wanted = (A.length * (A.length + 1)) >> 1;
  return new Set(A).size === A.length && A.reduce((a, b) => a + b) === wanted ? 1 : 0;
}
