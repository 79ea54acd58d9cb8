import { ListNode } from 'tsjudge';

export function removeNthFromEnd(head: ListNode | null, n: number): ListNode | null {
  const values: number[] = [];
  for (let node = head; node; node = node.next) values.push(node.val);
  return values.toSpliced(-n, 1).reduceRight<ListNode | null>((next, value) => new ListNode(value, next), null);
}
