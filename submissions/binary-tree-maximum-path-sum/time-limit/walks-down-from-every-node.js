const down = (node) => (node ? Math.max(0, node.val + Math.max(down(node.left), down(node.right))) : 0);

function maxPathSum(root) {
  if (!root) return -Infinity;
  return Math.max(down(root.left) + root.val + down(root.right), maxPathSum(root.left), maxPathSum(root.right));
}
