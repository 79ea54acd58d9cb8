function lowestCommonAncestor(root: TreeNode | null, p: TreeNode, q: TreeNode): TreeNode | null {
  if (!root) return null;
  if (q.val < root.val) return lowestCommonAncestor(root.left, p, q);
  if (p.val > root.val) return lowestCommonAncestor(root.right, p, q);
  return root;
}
