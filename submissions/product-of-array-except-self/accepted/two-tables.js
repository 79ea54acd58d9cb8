var productExceptSelf = function (nums) {
  const running = (values) => {
    let product = 1;
    return values.map((value) => (product *= value));
  };
  const left = running(nums);
  const right = running([...nums].reverse()).reverse();
  return nums.map((_, i) => (left[i - 1] ?? 1) * (right[i + 1] ?? 1));
};
