import type { ListNode } from 'tsjudge';

export function reverseList(head: ListNode | null): ListNode | null {
  const values: number[] = [];
  for (let node = head; node; node = node.next) values.push(node.val);
  for (let node = head; node; node = node.next) node.val = values.pop() as number;
  return head;
}
