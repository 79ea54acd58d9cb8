// A set holds each value once, so it comes out smaller than the list exactly when something repeats: O(N).
export function containsDuplicate(nums: number[]): boolean {
  return new Set(nums).size < nums.length;
}
