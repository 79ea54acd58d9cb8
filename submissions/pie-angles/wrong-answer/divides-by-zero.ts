function solution(values: number[]): number[] | null {
  if (values.length === 0) return null;
  const total = values.reduce((sum, value) => sum + value);
  return values.map((value) => (value / total) * 360);
}
