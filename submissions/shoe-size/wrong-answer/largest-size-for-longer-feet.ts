function solution(chart: { cm: number; size: string }[], feet: number[]): (string | null)[] {
  return feet.map((foot) => {
    let low = 0;
    let high = chart.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (chart[middle].cm < foot) low = middle + 1;
      else high = middle;
    }
    return chart[low]?.size ?? null;
  });
}
