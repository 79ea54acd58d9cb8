const productExceptSelf = (nums) =>
  nums.map((_, i) => nums.reduce((product, value, j) => (i === j ? product : product * value), 1));
