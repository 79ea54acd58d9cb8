var addTwoNumbers = function (a, b, carry = 0) {
  if (!a && !b) return carry ? new ListNode(1) : null;
  const sum = (a ? a.val : 0) + (b ? b.val : 0) + carry;
  return new ListNode(sum % 10, addTwoNumbers(a && a.next, b && b.next, sum > 9 ? 1 : 0));
};
