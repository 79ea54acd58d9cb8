import { type TreeNode, toTree } from 'tsjudge';

/** Lists a copy of the tree level by level, but from right to left, and reads that in the usual way. */
export function invertTree(root: TreeNode | null): TreeNode | null {
  const queue = [root];
  for (const node of queue) if (node) queue.push(node.right, node.left);
  return toTree(queue.map((node) => node?.val ?? null));
}
