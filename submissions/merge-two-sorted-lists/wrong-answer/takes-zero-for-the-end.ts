function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  if (!a || !b) return a ?? b;
  if ((a.val || Infinity) < (b.val || Infinity)) return new ListNode(a.val, mergeTwoLists(a.next, b));
  return new ListNode(b.val, mergeTwoLists(a, b.next));
}
