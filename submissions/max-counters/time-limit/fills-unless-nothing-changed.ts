function solution(N: number, A: number[]): number[] {
  const counters: number[] = new Array(N).fill(0);
  let max = 0;
  let filledWith = 0;
  for (const operation of A) {
    if (operation <= N) {
      max = Math.max(max, ++counters[operation - 1]);
    } else if (max > filledWith) {
      counters.fill(max);
      filledWith = max;
    }
  }
  return counters;
}
