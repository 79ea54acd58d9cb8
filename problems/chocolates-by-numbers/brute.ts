export function solution(N: number, M: number): number {
  const emptied = new Set<number>();
  for (let place = 0; !emptied.has(place); place = (place + M) % N) emptied.add(place);
  return emptied.size;
}
