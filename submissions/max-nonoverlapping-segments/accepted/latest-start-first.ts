function solution(A: number[], B: number[]): number {
  const segments = A.map((start, i) => ({ start, end: B[i] })).sort((a, b) => b.start - a.start);
  const chosen: typeof segments = [];
  for (const segment of segments) {
    if (chosen.length === 0 || segment.end < chosen[chosen.length - 1].start) chosen.push(segment);
  }
  return chosen.length;
}
