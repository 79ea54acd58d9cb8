import { _Node } from 'tsjudge';

// A copy is recorded before its neighbours are copied, so a way that leads back to a node finds that copy and ends.
// Each node is copied once, and each edge followed once from each end: O(nodes + edges).
export function cloneGraph(node: _Node | null): _Node | null {
  const copies = new Map<_Node, _Node>();
  const copyOf = (original: _Node): _Node => {
    const known = copies.get(original);
    if (known) return known;
    const copy = new _Node(original.val);
    copies.set(original, copy);
    copy.neighbors = original.neighbors.map(copyOf);
    return copy;
  };
  return node && copyOf(node);
}
