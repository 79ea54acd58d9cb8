import type { TreeNode } from 'tsjudge';

function addRow(node: TreeNode | null, depth: number, row: number[]): void {
  if (!node) return;
  if (depth === 0) row.push(node.val);
  else for (const child of [node.left, node.right]) addRow(child, depth - 1, row);
}

export function levelOrder(root: TreeNode | null): number[][] {
  const rows: number[][] = [];
  for (;;) {
    const row: number[] = [];
    addRow(root, rows.length, row);
    if (row.length === 0) return rows;
    rows.push(row);
  }
}
