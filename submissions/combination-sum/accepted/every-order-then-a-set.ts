function combinationSum(candidates: number[], target: number): number[][] {
  const seen = new Set<string>();
  function go(chosen: number[], left: number) {
    if (left === 0) seen.add(JSON.stringify(chosen.sort((a, b) => a - b)));
    for (const c of candidates) if (c <= left) go([...chosen, c], left - c);
  }
  go([], target);
  return [...seen].map((text) => JSON.parse(text));
}
