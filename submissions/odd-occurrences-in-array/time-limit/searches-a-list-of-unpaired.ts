function solution(A: number[]): number {
  const waiting: number[] = [];
  for (const value of A) {
    const at = waiting.indexOf(value);
    if (at < 0) waiting.push(value);
    else waiting.splice(at, 1);
  }
  return waiting[0];
}
