function solution(N: number): number {
  return Math.max(...N.toString(2).split('1').map((run) => run.length));
}
