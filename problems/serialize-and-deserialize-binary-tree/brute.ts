import { fromTree, type TreeNode, toTree } from 'tsjudge';

export function serialize(root: TreeNode | null): string {
  return JSON.stringify(fromTree(root));
}

export function deserialize(data: string): TreeNode | null {
  return toTree<number>(JSON.parse(data));
}
