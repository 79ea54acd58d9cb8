import { ListNode } from 'tsjudge';

// Add as on paper, from the units up. The last carry may need a node of its own: O(N).
export function addTwoNumbers(l1: ListNode | null, l2: ListNode | null): ListNode | null {
  const beforeHead = new ListNode();
  let [tail, first, second, carry] = [beforeHead, l1, l2, 0];
  while (first || second || carry > 0) {
    const sum = (first?.val ?? 0) + (second?.val ?? 0) + carry;
    tail.next = new ListNode(sum % 10);
    tail = tail.next;
    carry = Math.floor(sum / 10);
    first = first?.next ?? null;
    second = second?.next ?? null;
  }
  return beforeHead.next;
}
