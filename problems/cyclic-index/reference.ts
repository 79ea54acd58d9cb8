// The remainder keeps the sign of the position, so a negative one is moved up by one turn. O(1) for each position.
export function solution(items: number[], positions: number[]): number[] {
  return positions.map((position) => {
    const remainder = position % items.length;
    return items[remainder < 0 ? remainder + items.length : remainder];
  });
}
