function solution(N: number, M: number): number {
  let [a, b] = [BigInt(N), BigInt(M)];
  while (b > 0n) [a, b] = [b, a % b];
  const lcm = (BigInt(N) * BigInt(M)) / a;
  return Number(lcm / BigInt(M));
}
