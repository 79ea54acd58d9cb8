const count = (node) => (node ? 1 + count(node.left) + count(node.right) : 0);

var kthSmallest = function (root, k) {
  const less = count(root.left);
  if (k === less + 1) return root.val;
  return k <= less ? kthSmallest(root.left, k) : kthSmallest(root.right, k - less - 1);
};
