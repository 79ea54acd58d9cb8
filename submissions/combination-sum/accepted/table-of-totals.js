var combinationSum = function (candidates, target) {
  const table = Array.from({ length: target + 1 }, () => []);
  table[0].push([]);
  for (const c of candidates) {
    for (let total = c; total <= target; total++) table[total].push(...table[total - c].map((rest) => [c, ...rest]));
  }
  return table[target];
};
