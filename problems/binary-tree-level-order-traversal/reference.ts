import type { TreeNode } from 'tsjudge';

// The children of one row, taken in order, are the next row. Each node is met once: O(N).
export function levelOrder(root: TreeNode | null): number[][] {
  const rows: number[][] = [];
  let level = root ? [root] : [];
  while (level.length > 0) {
    rows.push(level.map(({ val }) => val));
    level = level.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  }
  return rows;
}
