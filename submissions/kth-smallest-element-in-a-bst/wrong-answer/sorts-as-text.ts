function kthSmallest(root: TreeNode | null, k: number): number {
  const nodes = [root!];
  for (const { left, right } of nodes) for (const child of [left, right]) if (child) nodes.push(child);
  return nodes.map((node) => node.val).sort()[k - 1];
}
