function solution(items: number[], positions: number[]): number[] {
  return positions.map((position) => items[(position + items.length) % items.length]);
}
