function cloneGraph(node, seen = new Set()) {
  if (!node) return null;
  seen.add(node);
  const copy = new _Node(node.val);
  for (const next of node.neighbors) if (!seen.has(next)) copy.neighbors.push(cloneGraph(next, seen));
  return copy;
}
