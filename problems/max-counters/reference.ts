// Do not touch the counters to raise them: only note the floor that all have reached. A counter catches up with the
// floor when it is next added to, or at the end. Each operation then takes one step: O(N + M).
export function solution(N: number, A: number[]): number[] {
  const counters: number[] = new Array(N).fill(0);
  let floor = 0;
  let greatest = 0;
  for (const operation of A) {
    if (operation === N + 1) {
      floor = greatest;
    } else {
      const i = operation - 1;
      counters[i] = Math.max(counters[i], floor) + 1;
      greatest = Math.max(greatest, counters[i]);
    }
  }
  return counters.map((count) => Math.max(count, floor));
}
