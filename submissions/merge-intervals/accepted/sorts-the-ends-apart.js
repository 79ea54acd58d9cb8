var merge = function (intervals) {
  const starts = intervals.map((it) => it[0]).sort((a, b) => b - a);
  const ends = intervals.map((it) => it[1]).sort((a, b) => b - a);
  const out = [];
  let first = 0;
  for (let i = 0; i < starts.length; i++) {
    if (i === starts.length - 1 || ends[i + 1] < starts[i]) {
      out.push([starts[i], ends[first]]);
      first = i + 1;
    }
  }
  return out;
};
