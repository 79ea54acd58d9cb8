function minWindow(s, t) {
  const need = Array(128).fill(0);
  for (let i = 0; i < t.length; i++) need[t.charCodeAt(i)]++;
  let best = '';
  for (let i = 0; i < s.length; i++) {
    const left = [...need];
    let [j, missing] = [i, t.length];
    while (j < s.length && missing > 0) if (left[s.charCodeAt(j++)]-- > 0) missing--;
    if (missing === 0 && (!best || j - i < best.length)) best = s.slice(i, j);
  }
  return best;
}
