// Each answer is the product of what lies before its position times the product of what lies after it. One pass from
// each end carries those along: O(N).
export function productExceptSelf(nums: number[]): number[] {
  const products: number[] = [];
  let before = 1;
  for (const value of nums) {
    products.push(before);
    before *= value;
  }
  let after = 1;
  for (let i = nums.length - 1; i >= 0; i--) {
    products[i] *= after;
    after *= nums[i];
  }
  return products;
}
