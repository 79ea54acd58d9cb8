var cloneGraph = function (node) {
  if (!node) return null;
  const copies = { [node.val]: new Node(node.val) };
  const queue = [node];
  while (queue.length) {
    const at = queue.shift();
    for (const next of at.neighbors) {
      if (!copies[next.val]) {
        copies[next.val] = new Node(next.val);
        queue.push(next);
      }
      if (at.val < next.val) {
        copies[at.val].neighbors.push(copies[next.val]);
        copies[next.val].neighbors.push(copies[at.val]);
      }
    }
  }
  return copies[node.val];
};
