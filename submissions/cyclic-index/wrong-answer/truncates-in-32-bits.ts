function solution(items: number[], positions: number[]): number[] {
  return positions.map((position) => items.at(position - ((position / items.length) | 0) * items.length)!);
}
