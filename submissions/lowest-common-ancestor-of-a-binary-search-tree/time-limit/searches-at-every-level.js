const holds = (node, wanted) => node !== null && (node === wanted || holds(node.left, wanted) || holds(node.right, wanted));

function lowestCommonAncestor(root, p, q) {
  for (const child of [root.left, root.right]) {
    if (holds(child, p) && holds(child, q)) return lowestCommonAncestor(child, p, q);
  }
  return root;
}
