var isSameTree = function (p, q) {
  return JSON.stringify(p) === JSON.stringify(q);
};
