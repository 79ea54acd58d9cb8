function solution(chart: { cm: number; size: string }[], feet: number[]): (string | null)[] {
  const sizes = new Map(chart.map(({ cm, size }) => [cm, size]));
  return feet.map((foot) => sizes.get(foot) ?? null);
}
