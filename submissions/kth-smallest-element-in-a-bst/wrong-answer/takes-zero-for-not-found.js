function kthSmallest(root, k) {
  const find = (node) => node && (find(node.left) || (--k === 0 ? node.val : find(node.right)));
  return find(root);
}
