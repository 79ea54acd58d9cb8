/** Where the first window ends that is as short as the best one and reads differently, if there is such a window. */
export function endOfTie(s: string, t: string): number | undefined {
  const lacking = new Map<string, number>();
  const change = (letter: string, by: number): number => {
    const count = (lacking.get(letter) ?? 0) + by;
    lacking.set(letter, count);
    return count;
  };
  for (const letter of t) change(letter, 1);
  let missing = t.length;
  let best: string | undefined;
  let tie: number | undefined;
  for (let start = 0, end = 1; end <= s.length; end++) {
    if (change(s[end - 1], -1) >= 0) missing--;
    for (; missing === 0; start++) {
      if (change(s[start], 1) <= 0) continue;
      missing++;
      const window = s.slice(start, end);
      if (best === undefined || window.length < best.length) [best, tie] = [window, undefined];
      else if (tie === undefined && window.length === best.length && window !== best) tie = end;
    }
  }
  return tie;
}

/** Cuts `s` short of the end of the first tie, which leaves the best window as it was. */
export function withoutTie(s: string, t: string): [string, string] {
  const end = endOfTie(s, t);
  return [end === undefined ? s : s.slice(0, end - 1), t];
}
