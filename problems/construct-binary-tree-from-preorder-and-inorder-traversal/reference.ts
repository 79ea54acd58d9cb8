import { TreeNode } from 'tsjudge';

// The next value of preorder is the root of the subtree that is being built, and its place in inorder parts the left
// side from the right. A map finds that place at once: O(N).
export function buildTree(preorder: number[], inorder: number[]): TreeNode | null {
  const places = new Map(inorder.map((value, i) => [value, i]));
  let used = 0;
  const build = (from: number, to: number): TreeNode | null => {
    if (from === to) return null;
    const value = preorder[used++];
    const place = places.get(value) as number;
    return new TreeNode(value, build(from, place), build(place + 1, to));
  };
  return build(0, inorder.length);
}
