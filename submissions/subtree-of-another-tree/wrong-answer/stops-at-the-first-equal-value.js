const same = (a, b) => (a && b ? a.val === b.val && same(a.left, b.left) && same(a.right, b.right) : a === b);

function isSubtree(root, subRoot) {
  if (!root) return false;
  if (root.val === subRoot.val) return same(root, subRoot);
  return isSubtree(root.left, subRoot) || isSubtree(root.right, subRoot);
}
