var threeSum = function (nums) {
  const found = {};
  for (let i = 0; i < nums.length; i++) {
    const seen = {};
    for (let j = i + 1; j < nums.length; j++) {
      const third = -nums[i] - nums[j];
      if (seen[third]) {
        const triple = [nums[i], nums[j], third];
        found[[...triple].sort()] = triple;
      }
      seen[nums[j]] = true;
    }
  }
  return Object.values(found);
};
