function invertTree(root) {
  if (!root || !root.left || !root.right) return root;
  return new TreeNode(root.val, invertTree(root.right), invertTree(root.left));
}
