var singleNumber = function (nums) {
  const counts = {};
  for (const x of nums) counts[x] = (counts[x] || 0) + 1;
  return Number(Object.entries(counts).find(([, count]) => count === 1)[0]);
};
