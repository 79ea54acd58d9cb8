var trap = function (height) {
  const rims = [];
  let water = 0;
  height.forEach((bar, i) => {
    while (rims.length > 0 && height[rims.at(-1)] < bar) {
      const floor = height[rims.pop()];
      if (rims.length > 0) water += (Math.min(bar, height[rims.at(-1)]) - floor) * (i - rims.at(-1) - 1);
    }
    rims.push(i);
  });
  return water;
};
