export function solution(A: number[], K: number): number[] {
  let items = A;
  for (let done = 0; done < K; done++) items = items.map((_, i, before) => before[(i === 0 ? before.length : i) - 1]);
  return items;
}
