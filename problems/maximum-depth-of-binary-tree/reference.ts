import type { TreeNode } from 'tsjudge';

// The depth is the number of levels, and each level is the children of the one above: O(N).
export function maxDepth(root: TreeNode | null): number {
  let depth = 0;
  for (let level = root ? [root] : []; level.length > 0; depth++) {
    level = level.flatMap(({ left, right }) => [left, right]).filter((child) => child !== null);
  }
  return depth;
}
