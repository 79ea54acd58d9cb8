function solution(N: number): number {
  const gaps = N.toString(2).match(/10+1/g) ?? [];
  return gaps.reduce((longest, gap) => Math.max(longest, gap.length - 2), 0);
}
