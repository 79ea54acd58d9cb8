function containsDuplicate(nums) {
  const seenAt = {};
  for (let i = 0; i < nums.length; i++) {
    if (seenAt[nums[i]]) return true;
    seenAt[nums[i]] = i;
  }
  return false;
}
