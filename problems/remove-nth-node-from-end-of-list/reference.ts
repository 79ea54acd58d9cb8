import { ListNode } from 'tsjudge';

// Two walkers keep n nodes apart. When the leader is at the last node, the other is just before the one to take out:
// O(N), in one pass.
export function removeNthFromEnd(head: ListNode | null, n: number): ListNode | null {
  const beforeHead = new ListNode(0, head);
  let [leader, follower] = [beforeHead, beforeHead];
  for (let steps = 0; leader.next; steps++) {
    leader = leader.next;
    if (steps >= n) follower = follower.next as ListNode;
  }
  follower.next = (follower.next as ListNode).next;
  return beforeHead.next;
}
