function solution(chart: { cm: number; size: string }[], feet: number[]): (string | null)[] {
  const sizes = new Map<number, string | null>();
  let line = 0;
  for (const foot of [...feet].sort((a, b) => a - b)) {
    while (line < chart.length && chart[line].cm < foot) line++;
    sizes.set(foot, chart[line]?.size ?? null);
  }
  return feet.map((foot) => sizes.get(foot)!);
}
