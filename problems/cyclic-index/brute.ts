export function solution(items: number[], positions: number[]): number[] {
  return positions.map((position) => {
    let index = position;
    while (index < 0) index += items.length;
    while (index >= items.length) index -= items.length;
    return items[index];
  });
}
