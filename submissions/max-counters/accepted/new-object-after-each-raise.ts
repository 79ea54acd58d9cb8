function solution(N: number, A: number[]): number[] {
  let base = 0;
  let added: Record<number, number> = {};
  for (const operation of A) {
    if (operation <= N) {
      added[operation] = (added[operation] || 0) + 1;
    } else {
      base += Object.values(added).reduce((a, b) => Math.max(a, b), 0);
      added = {};
    }
  }
  return Array.from({ length: N }, (_, i) => base + (added[i + 1] || 0));
}
