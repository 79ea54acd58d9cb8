function addTwoNumbers(l1: ListNode | null, l2: ListNode | null): ListNode | null {
  const read = (node: ListNode | null): number => (node ? node.val + 10 * read(node.next) : 0);
  let head: ListNode | null = null;
  for (const digit of String(read(l1) + read(l2))) head = new ListNode(Number(digit), head);
  return head;
}
