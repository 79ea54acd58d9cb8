function solution(A: number[]): number[] {
  const greatest = Math.max(...A);
  const counts = new Map<number, number>();
  const divisors = new Map<number, Set<number>>();
  for (const value of A) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    divisors.set(value, new Set([1, value]));
  }
  for (let d = 2; d * d <= greatest; d++) {
    for (let multiple = d; multiple <= greatest; multiple += d) divisors.get(multiple)?.add(d).add(multiple / d);
  }
  return A.map((value) => [...divisors.get(value)!].reduce((left, d) => left - (counts.get(d) ?? 0), A.length));
}
