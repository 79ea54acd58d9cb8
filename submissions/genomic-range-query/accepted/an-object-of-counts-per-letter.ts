function solution(S: string, P: number[], Q: number[]): number[] {
  const counts: Record<string, number>[] = [{ A: 0, C: 0, G: 0, T: 0 }];
  for (const letter of S) {
    const last = counts[counts.length - 1];
    counts.push({ ...last, [letter]: last[letter] + 1 });
  }
  return P.map((from, k) => ['A', 'C', 'G', 'T'].findIndex((x) => counts[Q[k] + 1][x] > counts[from][x]) + 1);
}
