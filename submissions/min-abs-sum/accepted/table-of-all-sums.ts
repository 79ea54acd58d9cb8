function solution(A: number[]): number {
  const counts: Record<number, number> = {};
  let total = 0;
  for (const value of A.map(Math.abs)) {
    counts[value] = (counts[value] || 0) + 1;
    total += value;
  }
  const table = new Array(total + 1).fill(-1);
  table[0] = 0;
  for (let value = 1; value <= 100; value++) {
    for (let sum = 0; sum <= total; sum++) {
      if (table[sum] >= 0) table[sum] = counts[value] || 0;
      else if (sum >= value && table[sum - value] > 0) table[sum] = table[sum - value] - 1;
    }
  }
  let best = total;
  for (let sum = 0; sum <= total / 2; sum++) {
    if (table[sum] >= 0) best = Math.min(best, total - 2 * sum);
  }
  return best;
}
