var levelOrder = function (root, depth = 0, rows = []) {
  if (!root) return rows;
  rows[depth] = [...(rows[depth] || []), root.val];
  levelOrder(root.left, depth + 1, rows);
  return levelOrder(root.right, depth + 1, rows);
};
