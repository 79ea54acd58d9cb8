const text = (node) => (node ? node.val + text(node.left) + text(node.right) : '#');
const isSameTree = (p, q) => text(p) === text(q);
