function addTwoNumbers(a, b, carry = 0) {
  if (!a && !b) return null;
  const sum = (a?.val ?? 0) + (b?.val ?? 0) + carry;
  return new ListNode(sum % 10, addTwoNumbers(a?.next, b?.next, Math.floor(sum / 10)));
}
