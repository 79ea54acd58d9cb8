import type { TreeNode } from 'tsjudge';

function holds(node: TreeNode | null, wanted: TreeNode): boolean {
  return node !== null && (node === wanted || holds(node.left, wanted) || holds(node.right, wanted));
}

export function lowestCommonAncestor(root: TreeNode | null, p: TreeNode, q: TreeNode): TreeNode | null {
  if (!root || !holds(root, p) || !holds(root, q)) return null;
  return lowestCommonAncestor(root.left, p, q) ?? lowestCommonAncestor(root.right, p, q) ?? root;
}
