function merge(intervals) {
  const out = [];
  for (const it of intervals.sort()) {
    if (out.length && it[0] <= out.at(-1)[1]) out.at(-1)[1] = Math.max(out.at(-1)[1], it[1]);
    else out.push(it);
  }
  return out;
}
