export function maxProduct(nums: number[]): number {
  const products: number[] = [];
  for (let start = 0; start < nums.length; start++) {
    for (let end = start + 1; end <= nums.length; end++) products.push(nums.slice(start, end).reduce((a, b) => a * b));
  }
  return Math.max(...products);
}
