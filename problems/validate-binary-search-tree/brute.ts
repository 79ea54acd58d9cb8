import type { TreeNode } from 'tsjudge';

export function isValidBST(root: TreeNode | null): boolean {
  const inOrder: number[] = [];
  // A stack, since a chain is too deep for recursion outside the sandbox.
  const ahead: (TreeNode | number | null)[] = [root];
  while (ahead.length > 0) {
    const item = ahead.pop();
    if (typeof item === 'number') inOrder.push(item);
    else if (item) ahead.push(item.right, item.val, item.left);
  }
  return inOrder.every((value, i) => i === 0 || inOrder[i - 1] < value);
}
