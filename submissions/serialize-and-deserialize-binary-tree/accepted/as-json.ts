function serialize(root: TreeNode | null): string {
  return JSON.stringify(root);
}

function deserialize(data: string): TreeNode | null {
  return JSON.parse(data);
}
