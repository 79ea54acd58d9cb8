function solution(ranges: { low: number; tie: number; high: number }[]): number[] {
  const order: number[] = [];
  ranges.forEach(({ tie }, index) => {
    let at = 0;
    while (at < order.length && ranges[order[at]].tie > tie) at++;
    order.splice(at, 0, index);
  });
  return order;
}
