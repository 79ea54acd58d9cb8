function characterReplacement(s: string, k: number): number {
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    const counts = Array(26).fill(0);
    for (let j = i, most = 0; j < s.length; j++) {
      most = Math.max(most, ++counts[s.charCodeAt(j) - 65]);
      if (j - i + 1 - most > k) break;
      best = Math.max(best, j - i + 1);
    }
  }
  return best;
}
