import { ListNode } from 'tsjudge';

function numberOf(node: ListNode | null): bigint {
  return node ? BigInt(node.val) + 10n * numberOf(node.next) : 0n;
}

export function addTwoNumbers(l1: ListNode | null, l2: ListNode | null): ListNode | null {
  const digits = [...String(numberOf(l1) + numberOf(l2))];
  return digits.reduce<ListNode | null>((next, digit) => new ListNode(Number(digit), next), null);
}
