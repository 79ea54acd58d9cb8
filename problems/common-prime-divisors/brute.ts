function primeDivisors(value: number): string {
  const primes: number[] = [];
  for (let d = 2; d <= value; d++) {
    if (value % d === 0 && primes.every((prime) => d % prime !== 0)) primes.push(d);
  }
  return primes.join();
}

export function solution(A: number[], B: number[]): number {
  return A.filter((a, k) => primeDivisors(a) === primeDivisors(B[k])).length;
}
