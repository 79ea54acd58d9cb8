function solution(items: number[], positions: number[]): number[] {
  const found: number[] = [];
  for (const position of positions) found.push(items[position - Math.floor(position / items.length) * items.length]);
  return found;
}
