var rotate = function (m) {
  const last = m.length - 1;
  for (let ring = 0; ring < last / 2; ring++) {
    for (let i = ring; i < last - ring; i++) {
      const top = m[ring][i];
      m[ring][i] = m[last - i][ring];
      m[last - i][ring] = m[last - ring][last - i];
      m[last - ring][last - i] = m[i][last - ring];
      m[i][last - ring] = top;
    }
  }
};
