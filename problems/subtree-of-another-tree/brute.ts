import type { TreeNode } from 'tsjudge';

function same(a: TreeNode | null, b: TreeNode | null): boolean {
  return a && b ? a.val === b.val && same(a.left, b.left) && same(a.right, b.right) : a === b;
}

export function isSubtree(root: TreeNode | null, subRoot: TreeNode | null): boolean {
  return root !== null && (same(root, subRoot) || isSubtree(root.left, subRoot) || isSubtree(root.right, subRoot));
}
