function reverseList(head: ListNode | null): ListNode | null {
  let result = new ListNode();
  for (let node = head; node; node = node.next) result = new ListNode(node.val, result);
  return result;
}
