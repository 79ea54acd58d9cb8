var groupAnagrams = function (strs) {
  const groups = {};
  for (const word of strs) {
    const key = word.split('').sort((a, b) => a.localeCompare(b)).join('');
    groups[key] = [word, ...(groups[key] || [])];
  }
  return Object.values(groups);
};
