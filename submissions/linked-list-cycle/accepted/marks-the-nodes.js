var hasCycle = function (head) {
  for (; head; head = head.next) {
    if (head.seen) return true;
    head.seen = true;
  }
  return false;
};
