var maxProduct = function (nums) {
  let best = -Infinity;
  for (const order of [nums, [...nums].reverse()]) {
    let product = 1;
    for (const value of order) {
      product = (product || 1) * value;
      best = Math.max(best, product);
    }
  }
  return best;
};
