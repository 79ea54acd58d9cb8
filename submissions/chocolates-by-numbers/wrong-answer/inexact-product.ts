function gcd(a: number, b: number): number {
  return a % b === 0 ? b : gcd(b, a % b);
}

function solution(N: number, M: number): number {
  const lcm = (N * M) / gcd(N, M);
  return lcm / M;
}
