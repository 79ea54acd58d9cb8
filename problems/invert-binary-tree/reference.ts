import type { TreeNode } from 'tsjudge';

// The mirror image has the mirrored right subtree on its left, and the other way round. Each node is met once: O(N).
export function invertTree(root: TreeNode | null): TreeNode | null {
  if (root) [root.left, root.right] = [invertTree(root.right), invertTree(root.left)];
  return root;
}
