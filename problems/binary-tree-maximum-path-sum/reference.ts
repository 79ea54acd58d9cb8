import type { TreeNode } from 'tsjudge';

// A path is its highest node and up to two ways straight down from it. With children taken before their parents, the
// best way down from each node follows from theirs: O(N).
export function maxPathSum(root: TreeNode | null): number {
  const nodes = root ? [root] : [];
  for (const { left, right } of nodes) {
    if (left) nodes.push(left);
    if (right) nodes.push(right);
  }
  const bestDown = new Map<TreeNode | null, number>();
  const gain = (child: TreeNode | null): number => Math.max(0, bestDown.get(child) ?? 0);
  let best = -Infinity;
  for (const node of nodes.reverse()) {
    const [left, right] = [gain(node.left), gain(node.right)];
    best = Math.max(best, left + node.val + right);
    bestDown.set(node, node.val + Math.max(left, right));
  }
  return best;
}
