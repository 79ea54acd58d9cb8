function solution(N: number, A: number[]): number[] {
  const counters: number[] = new Array(N).fill(0);
  let floor = 0;
  let max = 0;
  for (const operation of A) {
    if (operation > N) {
      floor = max;
    } else {
      counters[operation - 1] = Math.max(counters[operation - 1], floor) + 1;
      max = Math.max(max, counters[operation - 1]);
    }
  }
  return counters.map((count) => count || floor);
}
