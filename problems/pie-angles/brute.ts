export function solution(values: number[]): number[] | null {
  if (values.every((value) => value === 0)) return null;
  return values.map((value) => {
    let total = 0;
    for (const other of values) total += other;
    return (360 * value) / total;
  });
}
