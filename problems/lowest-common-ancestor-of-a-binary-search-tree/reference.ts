import type { TreeNode } from 'tsjudge';

// While both values lie on one side of a node, so does their common ancestor. The first node that does not have them
// on one side is the answer. It takes one step for each level: O(height).
export function lowestCommonAncestor(root: TreeNode | null, p: TreeNode, q: TreeNode): TreeNode | null {
  let node = root;
  while (node) {
    if (p.val < node.val && q.val < node.val) node = node.left;
    else if (p.val > node.val && q.val > node.val) node = node.right;
    else break;
  }
  return node;
}
