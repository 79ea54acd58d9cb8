function removeNthFromEnd(head: ListNode | null, n: number): ListNode | null {
  let length = 0;
  for (let node = head; node; node = node.next) length++;
  if (length === 1) return null;
  let before = head!;
  for (let i = 1; i < length - n; i++) before = before.next!;
  before.next = before.next!.next;
  return head;
}
