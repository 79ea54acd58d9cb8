function buildTree(preorder: number[], inorder: number[]): TreeNode | null {
  if (inorder.length === 0) return null;
  const root = new TreeNode(preorder.shift());
  const at = Math.max(0, inorder.indexOf(root.val));
  root.right = buildTree(preorder, inorder.slice(at + 1));
  root.left = buildTree(preorder, inorder.slice(0, at));
  return root;
}
