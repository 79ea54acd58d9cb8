var removeNthFromEnd = function (head, n) {
  const without = (node) => {
    if (!node) return null;
    node.next = without(node.next);
    return --n === 0 ? node.next : node;
  };
  return without(head);
};
