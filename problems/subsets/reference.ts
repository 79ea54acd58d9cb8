// A subset either lacks the newest number or has it, so each number doubles the list: the subsets so far, and a copy of
// each with the number added. There are 2^N in the end, of up to N numbers: O(N · 2^N).
export function subsets(nums: number[]): number[][] {
  let all: number[][] = [[]];
  for (const num of nums) all = [...all, ...all.map((subset) => [...subset, num])];
  return all;
}
