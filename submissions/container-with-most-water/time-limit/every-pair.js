function maxArea(height) {
  let most = 0;
  for (let i = 0; i < height.length; i++) {
    for (let j = i + 1; j < height.length; j++) most = Math.max(most, (j - i) * Math.min(height[i], height[j]));
  }
  return most;
}
