function solution(A: number[]): number {
  return A.filter((value) => value > 0)
    .sort((a, b) => a - b)
    .reduce((wanted, value) => (value === wanted ? wanted + 1 : wanted), 1);
}
