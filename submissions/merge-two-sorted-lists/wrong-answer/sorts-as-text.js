function mergeTwoLists(list1, list2) {
  const values = [];
  for (let node of [list1, list2]) for (; node; node = node.next) values.push(node.val);
  return values.sort().reduceRight((next, value) => new ListNode(value, next), null);
}
