var invertTree = function (root) {
  const queue = root ? [root] : [];
  while (queue.length) {
    const node = queue.shift();
    [node.left, node.right] = [node.right, node.left];
    queue.push(...[node.left, node.right].filter(Boolean));
  }
  return root;
};
