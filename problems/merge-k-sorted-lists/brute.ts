import { ListNode } from 'tsjudge';

export function mergeKLists(lists: (ListNode | null)[]): ListNode | null {
  const values: number[] = [];
  for (const head of lists) for (let node = head; node; node = node.next) values.push(node.val);
  values.sort((a, b) => a - b);
  return values.reduceRight<ListNode | null>((next, value) => new ListNode(value, next), null);
}
