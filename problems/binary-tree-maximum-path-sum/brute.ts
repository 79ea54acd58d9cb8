import type { TreeNode } from 'tsjudge';

export function maxPathSum(root: TreeNode | null): number {
  const parents = new Map<TreeNode, TreeNode | null>(root ? [[root, null]] : []);
  for (const node of parents.keys()) for (const child of [node.left, node.right]) if (child) parents.set(child, node);
  const totalsFrom = (node: TreeNode, previous: TreeNode | null): number[] => {
    const onward = [node.left, node.right, parents.get(node)].flatMap((next) =>
      next && next !== previous ? totalsFrom(next, node) : [],
    );
    return [0, ...onward].map((total) => node.val + total);
  };
  return Math.max(...[...parents.keys()].flatMap((node) => totalsFrom(node, null)));
}
