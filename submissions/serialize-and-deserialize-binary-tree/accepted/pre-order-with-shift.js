const pieces = (node) => (node ? [node.val, ...pieces(node.left), ...pieces(node.right)] : ['x']);

var serialize = function (root) {
  return pieces(root).join();
};

var deserialize = function (data) {
  const queue = data.split(',');
  const read = () => {
    const piece = queue.shift();
    return piece === 'x' ? null : new TreeNode(+piece, read(), read());
  };
  return read();
};
