function sumOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function solution(A: number[]): number {
  const imbalances: number[] = [];
  for (let cut = 1; cut < A.length; cut++) imbalances.push(Math.abs(sumOf(A.slice(0, cut)) - sumOf(A.slice(cut))));
  return Math.min(...imbalances);
}
