function reorderList(head: ListNode | null): void {
  const nodes: ListNode[] = [];
  for (let node = head; node; node = node.next) nodes.push(node);
  for (let i = 0, j = nodes.length - 1; i < j; i++, j--) {
    nodes[i].next = nodes[j];
    nodes[j].next = nodes[i + 1];
  }
}
