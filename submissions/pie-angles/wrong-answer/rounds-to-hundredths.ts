function solution(values: number[]): number[] | null {
  const total = values.reduce((sum, value) => sum + value, 0);
  return total ? values.map((value) => Number(((value / total) * 360).toFixed(2))) : null;
}
