function isValidBST(root, low = null, high = null) {
  if (!root) return true;
  if ((low && root.val <= low) || (high && root.val >= high)) return false;
  return isValidBST(root.left, low, root.val) && isValidBST(root.right, root.val, high);
}
