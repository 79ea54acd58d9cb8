import type { ListNode } from 'tsjudge';

export function reorderList(head: ListNode | null): void {
  const values: number[] = [];
  for (let node = head; node; node = node.next) values.push(node.val);
  for (let node = head; node; node = node.next) {
    node.val = values.shift() as number;
    values.reverse();
  }
}
