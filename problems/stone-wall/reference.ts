// Keep the tops of the blocks that can still be extended on a stack, lowest first. A column ends all that are higher
// than itself, and needs a new block unless one is level with it. Each block is pushed and popped once: O(N).
export function solution(H: number[]): number {
  const open: number[] = [];
  let blocks = 0;
  for (const height of H) {
    while (open.length > 0 && open[open.length - 1] > height) open.pop();
    if (open.at(-1) !== height) {
      open.push(height);
      blocks++;
    }
  }
  return blocks;
}
