function reorderList(head) {
  for (let node = head; node?.next?.next; node = node.next.next) {
    let beforeLast = node;
    while (beforeLast.next.next) beforeLast = beforeLast.next;
    const last = beforeLast.next;
    beforeLast.next = null;
    last.next = node.next;
    node.next = last;
  }
}
