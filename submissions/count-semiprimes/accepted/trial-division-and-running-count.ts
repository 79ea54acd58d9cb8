function countPrimeFactors(value: number): number {
  let count = 0;
  for (let d = 2; d <= Math.sqrt(value); d++) {
    for (; value % d === 0; value /= d) count++;
  }
  return value > 1 ? count + 1 : count;
}

function solution(N: number, P: number[], Q: number[]): number[] {
  const upTo = [0];
  for (let value = 1; value <= N; value++) upTo.push(upTo[value - 1] + (countPrimeFactors(value) === 2 ? 1 : 0));
  return P.map((from, k) => upTo[Q[k]] - upTo[from - 1]);
}
