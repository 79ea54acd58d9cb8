var buildTree = function (preorder, inorder) {
  if (!preorder.length) return null;
  const root = new TreeNode(preorder[0]);
  const at = inorder.indexOf(root.val);
  root.left = buildTree(preorder.slice(1, at + 1), inorder.slice(0, at));
  root.right = buildTree(preorder.slice(at + 1), inorder.slice(at + 1));
  return root;
};
