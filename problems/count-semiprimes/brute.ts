function isPrime(value: number): boolean {
  for (let d = 2; d < value; d++) if (value % d === 0) return false;
  return value > 1;
}

function isSemiprime(value: number): boolean {
  for (let d = 2; d < value; d++) if (value % d === 0 && isPrime(d) && isPrime(value / d)) return true;
  return false;
}

export function solution(_N: number, P: number[], Q: number[]): number[] {
  return P.map((from, k) => {
    let count = 0;
    for (let value = from; value <= Q[k]; value++) if (isSemiprime(value)) count++;
    return count;
  });
}
