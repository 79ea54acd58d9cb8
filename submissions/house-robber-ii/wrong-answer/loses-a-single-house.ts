function rob(nums: number[]): number {
  const inRow = (row: number[]) => row.reduce(([a, b], coins) => [b, Math.max(b, a + coins)], [0, 0])[1];
  return Math.max(inRow(nums.slice(1)), inRow(nums.slice(0, -1)));
}
