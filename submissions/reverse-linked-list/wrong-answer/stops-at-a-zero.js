function reverseList(head) {
  let result = null;
  while (head?.val) {
    result = new ListNode(head.val, result);
    head = head.next;
  }
  return result;
}
