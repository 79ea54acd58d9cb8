export function solution(chart: { cm: number; size: string }[], feet: number[]): (string | null)[] {
  return feet.map((foot) => {
    for (const { cm, size } of chart) if (cm >= foot) return size;
    return null;
  });
}
