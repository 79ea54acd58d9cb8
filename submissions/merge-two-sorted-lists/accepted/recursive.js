var mergeTwoLists = function (a, b) {
  if (!a || !b) return a || b;
  if (a.val > b.val) return mergeTwoLists(b, a);
  a.next = mergeTwoLists(a.next, b);
  return a;
};
