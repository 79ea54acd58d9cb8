function maxArea(height: number[]): number {
  let most = 0;
  for (let i = 0, j = height.length - 1; i < j; ) {
    most = Math.max(most, (j - i) * Math.min(height[i], height[j]));
    if (height[i + 1] > height[j - 1]) i++;
    else j--;
  }
  return most;
}
