function maxPathSum(root: TreeNode | null): number {
  let best = 0;
  function down(node: TreeNode | null): number {
    if (!node) return 0;
    const [left, right] = [down(node.left), down(node.right)];
    best = Math.max(best, left + node.val + right);
    return Math.max(0, node.val + Math.max(left, right));
  }
  down(root);
  return best;
}
