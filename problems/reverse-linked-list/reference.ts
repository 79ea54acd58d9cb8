import type { ListNode } from 'tsjudge';

// Move the nodes one by one from the front of what is left to the front of the result: O(N), with no extra space.
export function reverseList(head: ListNode | null): ListNode | null {
  let reversed: ListNode | null = null;
  let node = head;
  while (node) {
    const rest: ListNode | null = node.next;
    node.next = reversed;
    reversed = node;
    node = rest;
  }
  return reversed;
}
