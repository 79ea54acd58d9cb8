import { fromTree, type TreeNode } from 'tsjudge';

export function kthSmallest(root: TreeNode | null, k: number): number {
  const values = fromTree(root).filter((value) => value !== null);
  return values.sort((a, b) => a - b)[k - 1];
}
