var reorderList = function (head) {
  const nodes = [];
  for (let node = head; node; node = node.next) nodes.push(node);
  let tail = new ListNode();
  for (let i = 0; nodes.length; i++) {
    tail.next = i % 2 ? nodes.pop() : nodes.shift();
    tail = tail.next;
  }
  tail.next = null;
};
