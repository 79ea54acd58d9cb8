function combinationSum(candidates, target) {
  candidates.sort();
  const all = [];
  (function go(from, left, chosen) {
    if (left === 0) all.push(chosen);
    for (let i = from; i < candidates.length && candidates[i] <= left; i++) go(i, left - candidates[i], [...chosen, candidates[i]]);
  })(0, target, []);
  return all;
}
