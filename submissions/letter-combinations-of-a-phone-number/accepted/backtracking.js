var letterCombinations = function (digits) {
  const keys = 'abc def ghi jkl mno pqrs tuv wxyz'.split(' ');
  const all = [];
  function go(word) {
    if (word.length === digits.length) all.push(word);
    else for (const c of keys[digits[word.length] - 2]) go(word + c);
  }
  if (digits) go('');
  return all.reverse();
};
