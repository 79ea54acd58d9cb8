import type { TreeNode } from 'tsjudge';

export function maxDepth(root: TreeNode | null): number {
  let longest = 0;
  const ways: [end: TreeNode | null, nodesAbove: number][] = [[root, 0]];
  for (let way = ways.pop(); way; way = ways.pop()) {
    const [end, nodesAbove] = way;
    if (end) ways.push([end.left, nodesAbove + 1], [end.right, nodesAbove + 1]);
    else longest = Math.max(longest, nodesAbove);
  }
  return longest;
}
