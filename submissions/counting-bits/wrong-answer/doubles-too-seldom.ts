function countBits(n: number): number[] {
  let counts = [0];
  while (counts.length < n) counts = counts.concat(counts.map((count) => count + 1));
  return counts.slice(0, n + 1);
}
