function reverseBits(n) {
  let out = 0;
  for (let worth = 2 ** 31; n > 0; worth /= 2) {
    out += (n & 1) * worth;
    n >>= 1;
  }
  return out;
}
