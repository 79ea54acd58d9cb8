const serialize = (node) => (node ? `${node.val} ${serialize(node.left)} ${serialize(node.right)}` : '-1');

function deserialize(data) {
  const values = data.split(' ').map(Number).reverse();
  const read = () => {
    const value = values.pop();
    return value === -1 ? null : new TreeNode(value, read(), read());
  };
  return read();
}
