function solution(A: number[]): number {
  const days = A.map((price, day) => ({ price, day })).sort((a, b) => a.price - b.price);
  let best = 0;
  let cheapest = 0;
  const lowestUpTo: number[] = new Array(A.length).fill(0);
  for (let end = A.length; end > 0; cheapest++) {
    const { price, day } = days[cheapest];
    if (day < end) lowestUpTo.fill(price, day, end);
    end = Math.min(end, day);
  }
  A.forEach((price, day) => (best = Math.max(best, price - lowestUpTo[day])));
  return best;
}
