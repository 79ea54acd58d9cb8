function reverseBits(n: number): number {
  let out = 0;
  for (let i = 0; i < 32; i++) out |= ((n >>> i) & 1) << (31 - i);
  return out;
}
