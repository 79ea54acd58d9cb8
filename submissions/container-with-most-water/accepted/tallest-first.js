var maxArea = function (height) {
  const order = [...height.keys()].sort((a, b) => height[b] - height[a]);
  let [first, last, most] = [order[0], order[0], 0];
  for (const i of order) {
    first = Math.min(first, i);
    last = Math.max(last, i);
    most = Math.max(most, height[i] * (last - first));
  }
  return most;
};
