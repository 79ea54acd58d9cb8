var mergeKLists = function (lists) {
  const start = new ListNode();
  for (let node of lists) {
    let at = start;
    for (; node; node = node.next) {
      while (at.next && at.next.val < node.val) at = at.next;
      at.next = new ListNode(node.val, at.next);
    }
  }
  return start.next;
};
