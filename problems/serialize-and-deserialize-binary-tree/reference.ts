import { TreeNode } from 'tsjudge';

const MISSING = '.';

// Write the nodes level by level, with a mark for each missing child. The children of the nodes then come in the same
// order as the nodes themselves, two for each, and can be handed out in turn. Both ways are O(N).
export function serialize(root: TreeNode | null): string {
  const queue = [root];
  for (const node of queue) if (node) queue.push(node.left, node.right);
  return queue.map((node) => (node ? node.val : MISSING)).join(' ');
}

export function deserialize(data: string): TreeNode | null {
  const nodes = data.split(' ').map((piece) => (piece === MISSING ? null : new TreeNode(Number(piece))));
  let next = 1;
  for (const node of nodes) {
    if (!node) continue;
    node.left = nodes[next++];
    node.right = nodes[next++];
  }
  return nodes[0];
}
