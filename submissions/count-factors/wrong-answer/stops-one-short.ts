function solution(N: number): number {
  const root = Math.floor(Math.sqrt(N));
  let count = root * root === N ? 1 : 0;
  for (let d = 1; d < root; d++) {
    if (N % d === 0) count += 2;
  }
  return count;
}
