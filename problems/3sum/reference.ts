// Sort, and fix the least value of the triple. The other two close in from both ends of the rest, since a sum that is
// too low can only be raised from the left. Skipping repeats gives each triple once. N passes of N steps: O(N^2).
export function threeSum(nums: number[]): number[][] {
  const sorted = nums.toSorted((a, b) => a - b);
  const triples: number[][] = [];
  for (const [first, least] of sorted.entries()) {
    if (first > 0 && least === sorted[first - 1]) continue;
    let left = first + 1;
    let right = sorted.length - 1;
    while (left < right) {
      const middle = sorted[left];
      const sum = least + middle + sorted[right];
      if (sum === 0) triples.push([least, middle, sorted[right]]);
      if (sum > 0) right--;
      else while (left < right && sorted[left] === middle) left++;
    }
  }
  return triples;
}
