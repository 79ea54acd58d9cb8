var reverseBits = function (n) {
  const masks = [0xffff, 0x00ff00ff, 0x0f0f0f0f, 0x33333333, 0x55555555];
  masks.forEach((mask, i) => {
    const width = 16 >> i;
    n = ((n & mask) << width) | ((n >>> width) & mask);
  });
  return n >>> 0;
};
