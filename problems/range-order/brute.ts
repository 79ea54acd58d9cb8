type Range = { low: number; tie: number; high: number };

export function solution(ranges: Range[]): number[] {
  const order: number[] = [];
  let left = [...ranges.keys()];
  while (left.length > 0) {
    const free = left.filter((index) => !left.some((other) => mustPrecede(ranges[other], ranges[index])));
    if (free.length === 0) throw new Error('No order obeys the rules');
    order.push(...free.toReversed());
    left = left.filter((index) => !free.includes(index));
  }
  return order;
}

function mustPrecede(a: Range, b: Range): boolean {
  const overlap = a.low <= b.high && b.low <= a.high;
  return overlap ? a.tie > b.tie : a.low > b.high;
}
