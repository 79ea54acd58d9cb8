function cloneGraph(node: _Node | null): _Node | null {
  return node && new _Node(node.val, [...node.neighbors]);
}
