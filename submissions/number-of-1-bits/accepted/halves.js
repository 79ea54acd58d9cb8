var hammingWeight = function (n) {
  return n === 0 ? 0 : (n % 2) + hammingWeight(Math.floor(n / 2));
};
