// Lay one block under the whole wall, as high as its lowest column, then build each part that rises above it.
export function solution(H: number[]): number {
  if (H.length === 0) return 0;
  const lowest = Math.min(...H);
  const parts: number[][] = [[]];
  for (const height of H) {
    if (height === lowest) parts.push([]);
    else parts[parts.length - 1].push(height);
  }
  return parts.reduce((blocks, part) => blocks + solution(part), 1);
}
