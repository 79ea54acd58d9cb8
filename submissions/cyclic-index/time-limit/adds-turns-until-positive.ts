function solution(items: number[], positions: number[]): number[] {
  return positions.map((position) => {
    while (position < 0) position += items.length;
    return items[position % items.length];
  });
}
