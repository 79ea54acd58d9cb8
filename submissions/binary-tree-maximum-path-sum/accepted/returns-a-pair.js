var maxPathSum = function (root) {
  const visit = (node) => {
    if (!node) return { down: 0, best: -Infinity };
    const [left, right] = [node.left, node.right].map(visit);
    const down = Math.max(0, node.val + Math.max(left.down, right.down));
    return { down, best: Math.max(left.best, right.best, left.down + node.val + right.down) };
  };
  return visit(root).best;
};
