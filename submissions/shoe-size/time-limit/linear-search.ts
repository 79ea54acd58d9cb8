function solution(chart: { cm: number; size: string }[], feet: number[]): (string | null)[] {
  return feet.map((foot) => chart.find((line) => line.cm >= foot)?.size ?? null);
}
