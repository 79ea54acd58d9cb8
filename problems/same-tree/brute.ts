import { fromTree, type TreeNode } from 'tsjudge';

export function isSameTree(p: TreeNode | null, q: TreeNode | null): boolean {
  return JSON.stringify(fromTree(p)) === JSON.stringify(fromTree(q));
}
