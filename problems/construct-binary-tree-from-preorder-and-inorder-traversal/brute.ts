import { TreeNode } from 'tsjudge';

/** A parent comes before its children in preorder, so each value can be hung from the nodes that are already there. */
export function buildTree(preorder: number[], inorder: number[]): TreeNode | null {
  const places = new Map(inorder.map((value, i) => [value, i]));
  const root = new TreeNode(preorder[0]);
  for (const value of preorder.slice(1)) {
    const place = Number(places.get(value));
    for (let node = root; node.val !== value; ) {
      const side = place < Number(places.get(node.val)) ? 'left' : 'right';
      node[side] ??= new TreeNode(value);
      node = node[side];
    }
  }
  return root;
}
