function singleNumber(nums) {
  const seen = {};
  for (const x of nums) seen[x] = !seen[x];
  for (const key in seen) if (seen[key]) return key;
}
