function maxProduct(nums: number[]): number {
  let best = nums[0];
  for (let start = 0; start < nums.length; start++) {
    let product = 1;
    for (let end = start; end < nums.length && product !== 0; end++) {
      product *= nums[end];
      if (product > best) best = product;
    }
  }
  return best;
}
