function solution(X: number, A: number[]): number {
  let latest = 0;
  for (let position = 1; position <= X; position++) {
    const second = A.indexOf(position);
    if (second < 0) return -1;
    latest = Math.max(latest, second);
  }
  return latest;
}
