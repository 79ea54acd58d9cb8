import { ListNode } from 'tsjudge';

// The least value that is left is always at one of the two heads, so each step places one node: O(N + M).
export function mergeTwoLists(list1: ListNode | null, list2: ListNode | null): ListNode | null {
  const beforeHead = new ListNode();
  let [tail, first, second] = [beforeHead, list1, list2];
  while (first && second) {
    if (second.val < first.val) [first, second] = [second, first];
    tail.next = first;
    tail = first;
    first = first.next;
  }
  tail.next = first ?? second;
  return beforeHead.next;
}
