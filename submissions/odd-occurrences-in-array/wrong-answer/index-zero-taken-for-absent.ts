function solution(A: number[]): number {
  const waiting = new Map<number, number>();
  A.forEach((value, i) => {
    if (waiting.get(value)) waiting.delete(value);
    else waiting.set(value, i);
  });
  return [...waiting.keys()].pop()!;
}
