const walk = (node) => (node ? [...walk(node.left), node.val, ...walk(node.right)] : []);

var isValidBST = function (root) {
  return walk(root).every((value, i, all) => i === 0 || all[i - 1] < value);
};
