import { ListNode } from 'tsjudge';

function valuesOf(node: ListNode | null): number[] {
  return node ? [node.val, ...valuesOf(node.next)] : [];
}

export function mergeTwoLists(list1: ListNode | null, list2: ListNode | null): ListNode | null {
  const values = [...valuesOf(list1), ...valuesOf(list2)].sort((a, b) => a - b);
  return values.reduceRight<ListNode | null>((next, value) => new ListNode(value, next), null);
}
