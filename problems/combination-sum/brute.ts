export function combinationSum(candidates: number[], target: number): number[][] {
  const byTotal: number[][][] = [[[]]];
  for (let total = 1; total <= target; total++) {
    const made = candidates.flatMap((last) => (byTotal[total - last] ?? []).map((rest) => [...rest, last].sort()));
    byTotal.push([...new Map(made.map((numbers) => [numbers.join(), numbers])).values()]);
  }
  return byTotal[target];
}
