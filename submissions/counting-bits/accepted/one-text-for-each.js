var countBits = function (n) {
  return [...Array(n + 1).keys()].map((i) => i.toString(2).split('').map(Number).reduce((a, b) => a + b));
};
