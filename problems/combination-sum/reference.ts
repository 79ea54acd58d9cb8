// Each combination is built in the order of the candidates: after one is chosen, only it and those after it may follow.
// So none is built twice. The time is that of all such lists with a sum up to the target, which is exponential.
export function combinationSum(candidates: number[], target: number): number[][] {
  const combinations: number[][] = [];
  const chosen: number[] = [];
  const extend = (first: number, missing: number): void => {
    if (missing === 0) combinations.push([...chosen]);
    for (let i = first; i < candidates.length; i++) {
      if (candidates[i] > missing) continue;
      chosen.push(candidates[i]);
      extend(i, missing - candidates[i]);
      chosen.pop();
    }
  };
  extend(0, target);
  return combinations;
}
