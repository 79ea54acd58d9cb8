var isPalindrome = function (s) {
  const kept = s.toLowerCase().match(/[a-z\d]/g) || [];
  while (kept.length > 1) if (kept.shift() !== kept.pop()) return false;
  return true;
};
