function hammingWeight(n: number): number {
  return n.toString().split('1').length - 1;
}
