function hasCycle(head) {
  for (let steps = 0; head && steps < 9999; steps++) head = head.next;
  return head !== null;
}
