import type { TreeNode } from 'tsjudge';

// Give each distinct subtree a number. A subtree is fixed by its value and the numbers of its two children, so each
// node takes one look-up. The second tree occurs in the first if numbering it finds nothing new: O(N + M).
export function isSubtree(root: TreeNode | null, subRoot: TreeNode | null): boolean {
  const numbers = new Map<string, number>();
  const numberOf = (node: TreeNode | null): number | null => {
    if (!node) return null;
    const key = `${node.val} ${numberOf(node.left)} ${numberOf(node.right)}`;
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    return number;
  };
  numberOf(root);
  const known = numbers.size;
  numberOf(subRoot);
  return numbers.size === known;
}
