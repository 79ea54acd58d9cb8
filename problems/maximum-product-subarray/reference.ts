// A negative factor turns the least product into the greatest, so keep both for the slices that end at each element.
// Each is that element alone, or it times one of the two before: O(N).
export function maxProduct(nums: number[]): number {
  let least = 1;
  let greatest = 1;
  let best = Number.NEGATIVE_INFINITY;
  for (const value of nums) {
    const products = [value, least * value, greatest * value];
    least = Math.min(...products);
    greatest = Math.max(...products);
    best = Math.max(best, greatest);
  }
  return best;
}
