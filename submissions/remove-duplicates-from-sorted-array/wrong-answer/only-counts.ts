function removeDuplicates(nums: number[]): number {
  return new Set(nums).size;
}
