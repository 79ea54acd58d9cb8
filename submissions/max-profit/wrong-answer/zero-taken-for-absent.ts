function solution(A: number[]): number {
  let lowest: number | undefined;
  let best = 0;
  for (const price of A) {
    if (!lowest || price < lowest) lowest = price;
    best = Math.max(best, price - lowest);
  }
  return best;
}
