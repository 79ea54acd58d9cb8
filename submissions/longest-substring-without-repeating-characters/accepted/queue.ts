function lengthOfLongestSubstring(s: string): number {
  const queue: string[] = [];
  let best = 0;
  for (const character of s) {
    while (queue.includes(character)) queue.shift();
    best = Math.max(best, queue.push(character));
  }
  return best;
}
