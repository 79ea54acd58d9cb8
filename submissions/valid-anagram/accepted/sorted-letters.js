var isAnagram = function (s, t) {
  const sorted = (word) => word.split('').sort((a, b) => a.localeCompare(b)).join('');
  return sorted(s) === sorted(t);
};
