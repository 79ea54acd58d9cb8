var insert = function (intervals, newInterval) {
  const queue = [...intervals, newInterval].sort((a, b) => a[0] - b[0]);
  const out = [queue.shift()];
  while (queue.length) {
    const next = queue.shift();
    const last = out[out.length - 1];
    if (next[0] > last[1]) out.push(next);
    else last[1] = Math.max(last[1], next[1]);
  }
  return out;
};
