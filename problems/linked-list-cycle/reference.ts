import type { ListNode } from 'tsjudge';

// Within a cycle a walker at double speed gains one node with each step, so it cannot pass the slow one without meeting
// it: O(N), with no extra space.
export function hasCycle(head: ListNode | null): boolean {
  let [slow, fast] = [head, head];
  while (slow && fast?.next) {
    slow = slow.next;
    fast = fast.next.next;
    if (slow === fast) return true;
  }
  return false;
}
