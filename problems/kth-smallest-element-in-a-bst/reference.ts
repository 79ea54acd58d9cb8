import type { TreeNode } from 'tsjudge';

// An in-order walk meets the values in ascending order, so it can stop at the k-th. The stack holds the nodes whose left
// subtree is under way: O(height + k).
export function kthSmallest(root: TreeNode | null, k: number): number {
  const above: TreeNode[] = [];
  let node = root;
  for (let place = 1; ; place++) {
    for (; node; node = node.left) above.push(node);
    const least = above.pop() as TreeNode;
    if (place === k) return least.val;
    node = least.right;
  }
}
