function levelOrder(root: TreeNode | null): number[][] {
  const rows: number[][] = [];
  const queue = root ? [root] : [];
  while (queue.length) {
    const row: number[] = [];
    for (let i = 0; i < queue.length; i++) {
      const node = queue.shift()!;
      row.push(node.val);
      if (node.left) queue.push(node.left);
      if (node.right) queue.push(node.right);
    }
    rows.push(row);
  }
  return rows;
}
