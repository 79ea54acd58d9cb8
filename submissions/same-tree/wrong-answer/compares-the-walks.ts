function isSameTree(p: TreeNode | null, q: TreeNode | null): boolean {
  const walk = (node: TreeNode | null): number[] => (node ? [node.val, ...walk(node.left), ...walk(node.right)] : []);
  return walk(p).join() === walk(q).join();
}
