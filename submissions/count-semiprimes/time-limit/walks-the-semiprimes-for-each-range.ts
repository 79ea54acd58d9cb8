function solution(N: number, P: number[], Q: number[]): number[] {
  const factor = new Array(N + 1).fill(0);
  for (let p = 2; p * p <= N; p++) {
    for (let multiple = p * p; multiple <= N; multiple += p) factor[multiple] ||= p;
  }
  const semiprimes: number[] = [];
  for (let value = 4; value <= N; value++) {
    if (factor[value] && !factor[value / factor[value]]) semiprimes.push(value);
  }
  return P.map((from, k) => {
    const to = Q[k];
    let count = 0;
    for (let i = 0; i < semiprimes.length && semiprimes[i] <= to; i++) {
      if (semiprimes[i] >= from) count++;
    }
    return count;
  });
}
