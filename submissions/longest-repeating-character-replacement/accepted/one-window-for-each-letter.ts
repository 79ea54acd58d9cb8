function characterReplacement(s: string, k: number): number {
  let best = 0;
  for (const letter of new Set(s)) {
    for (let left = 0, right = 0, changes = 0; right < s.length; right++) {
      if (s[right] !== letter) changes++;
      while (changes > k) if (s[left++] !== letter) changes--;
      best = Math.max(best, right - left + 1);
    }
  }
  return best;
}
