function longestConsecutive(nums) {
  nums.sort((a, b) => a - b);
  let [best, length] = [0, 0];
  for (let i = 0; i < nums.length; i++) {
    length = nums[i] === nums[i - 1] + 1 ? length + 1 : 1;
    best = Math.max(best, length);
  }
  return best;
}
