function solution(values: number[]): number[] | null {
  const total = () => values.reduce((sum, value) => sum + value, 0);
  if (total() === 0) return null;
  return values.map((value) => (value / total()) * 360);
}
