import type { TreeNode } from 'tsjudge';

// Two trees are the same if their roots agree and so do both pairs of subtrees. Each place is met once: O(N).
export function isSameTree(p: TreeNode | null, q: TreeNode | null): boolean {
  if (!p || !q) return p === q;
  return p.val === q.val && isSameTree(p.left, q.left) && isSameTree(p.right, q.right);
}
