var longestConsecutive = function (nums) {
  const lengths = {};
  let best = 0;
  for (const value of nums) {
    if (lengths[value]) continue;
    const below = lengths[value - 1] || 0;
    const above = lengths[value + 1] || 0;
    lengths[value] = lengths[value - below] = lengths[value + above] = below + above + 1;
    best = Math.max(best, lengths[value]);
  }
  return best;
};
