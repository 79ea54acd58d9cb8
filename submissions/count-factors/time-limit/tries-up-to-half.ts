function solution(N: number): number {
  let count = 1;
  for (let d = 1; d <= N / 2; d++) {
    if (N % d === 0) count++;
  }
  return count;
}
