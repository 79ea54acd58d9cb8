const text = (node) => (node ? `${node.val},${text(node.left)},${text(node.right)}` : '#');
const isSubtree = (root, subRoot) => text(root).includes(text(subRoot));
