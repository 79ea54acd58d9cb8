function mergeKLists(lists: Array<ListNode | null>): ListNode | null {
  const counts: Record<string, number> = {};
  for (let node of lists) for (; node; node = node.next) counts[node.val] = (counts[node.val] ?? 0) + 1;
  let head: ListNode | null = null;
  for (const value of Object.keys(counts).map(Number).sort((a, b) => b - a)) {
    for (let i = 0; i < counts[value]; i++) head = new ListNode(value, head);
  }
  return head;
}
