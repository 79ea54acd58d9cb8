function solution(a: string, b: string): -1 | 0 | 1 {
  const [aWhole, aFraction = ''] = a.split('.');
  const [bWhole, bFraction = ''] = b.split('.');
  const x = BigInt(aWhole + aFraction) * 10n ** BigInt(bFraction.length);
  const y = BigInt(bWhole + bFraction) * 10n ** BigInt(aFraction.length);
  return x < y ? -1 : x > y ? 1 : 0;
}
