function solution(N: number): number {
  const lengths = N.toString(2).split('1').slice(0, -1).map((run) => run.length);
  return lengths.sort().pop() ?? 0;
}
