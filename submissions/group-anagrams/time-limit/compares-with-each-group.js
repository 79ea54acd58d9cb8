const sorted = (word) => [...word].sort().join('');

function groupAnagrams(strs) {
  const groups = [];
  for (const word of strs) {
    const key = sorted(word);
    const group = groups.find(([first]) => sorted(first) === key);
    if (group) group.push(word);
    else groups.push([word]);
  }
  return groups;
}
