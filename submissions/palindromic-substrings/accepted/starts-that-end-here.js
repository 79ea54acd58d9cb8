var countSubstrings = function (s) {
  let starts = [];
  let count = 0;
  for (let end = 0; end < s.length; end++) {
    starts = [...starts, end, end + 1].map((start) => start - 1).filter((start) => s[start] === s[end]);
    count += starts.length;
  }
  return count;
};
