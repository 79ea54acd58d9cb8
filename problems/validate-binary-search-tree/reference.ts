import type { TreeNode } from 'tsjudge';

// The nodes above a node leave an open range for its value. A step to the left lowers the top of that range, and a step
// to the right raises its bottom. Each node is met once: O(N).
export function isValidBST(root: TreeNode | null): boolean {
  const waiting = [{ node: root, low: -Infinity, high: Infinity }];
  for (const { node, low, high } of waiting) {
    if (!node) continue;
    if (node.val <= low || node.val >= high) return false;
    waiting.push({ node: node.left, low, high: node.val }, { node: node.right, low: node.val, high });
  }
  return true;
}
