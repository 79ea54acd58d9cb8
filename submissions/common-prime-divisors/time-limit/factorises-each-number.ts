function primesOf(n: number): string {
  const primes: number[] = [];
  for (let d = 2; d * d <= n; d += d === 2 ? 1 : 2) {
    if (n % d !== 0) continue;
    primes.push(d);
    while (n % d === 0) n /= d;
  }
  if (n > 1) primes.push(n);
  return primes.join();
}

function solution(A: number[], B: number[]): number {
  return A.filter((a, i) => a === B[i] || primesOf(a) === primesOf(B[i])).length;
}
