var eraseOverlapIntervals = function (intervals) {
  intervals.sort(([a, b], [c, d]) => a - c || b - d);
  let removed = 0;
  let previous = intervals[0];
  for (const current of intervals.slice(1)) {
    const clashes = current[0] < previous[1];
    if (clashes) removed++;
    if (!clashes || current[1] < previous[1]) previous = [...current];
  }
  return removed;
};
