import type { ListNode } from 'tsjudge';

// The result weaves the front half with the back half reversed. A walker at double speed finds the middle, and each of
// the three steps is one pass: O(N), with no extra space.
export function reorderList(head: ListNode | null): void {
  if (!head) return;
  let middle = head;
  for (let fast = head; fast.next?.next; fast = fast.next.next) middle = middle.next as ListNode;

  let back: ListNode | null = null;
  while (middle.next) {
    const moved: ListNode = middle.next;
    middle.next = moved.next;
    moved.next = back;
    back = moved;
  }

  for (let front = head; back; front = front.next.next as ListNode) {
    const moved: ListNode = back;
    back = moved.next;
    moved.next = front.next;
    front.next = moved;
  }
}
