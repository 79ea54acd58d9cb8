function trap(height) {
  let [rim, pending, water] = [0, 0, 0];
  for (const bar of height) {
    if (bar < rim) pending += rim - bar;
    else [rim, pending, water] = [bar, 0, water + pending];
  }
  return water;
}
