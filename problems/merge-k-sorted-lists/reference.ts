import { ListNode } from 'tsjudge';

function mergeTwo(list1: ListNode | null, list2: ListNode | null): ListNode | null {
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

// Merge each half of the lists, then the two results. A node takes part in one merge for each halving: O(N log K).
export function mergeKLists(lists: (ListNode | null)[]): ListNode | null {
  if (lists.length <= 1) return lists[0] ?? null;
  const half = Math.floor(lists.length / 2);
  return mergeTwo(mergeKLists(lists.slice(0, half)), mergeKLists(lists.slice(half)));
}
