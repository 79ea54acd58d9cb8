// For each length, keep the least value on which a rising selection of that length can end. These ends are sorted, and
// a new value replaces the first one that is not below it, or else adds a length. A binary search for each: O(N log N).
export function lengthOfLIS(nums: number[]): number {
  const leastEnds: number[] = [];
  for (const value of nums) {
    let low = 0;
    let high = leastEnds.length;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (leastEnds[middle] < value) low = middle + 1;
      else high = middle;
    }
    leastEnds[low] = value;
  }
  return leastEnds.length;
}
