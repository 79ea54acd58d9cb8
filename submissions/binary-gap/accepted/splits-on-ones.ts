function solution(N: number): number {
  const runs = N.toString(2).split('1');
  runs.pop();
  return Math.max(0, ...runs.map((run) => run.length));
}
