function mergeKLists(lists) {
  const buckets = {};
  for (let node of lists) for (; node; node = node.next) (buckets[node.val] ??= []).push(node.val);
  return Object.values(buckets).flat().reduceRight((next, value) => new ListNode(value, next), null);
}
