function solution(A: number[]): number {
  const starts = A.map((radius, i) => i - radius).sort((a, b) => a - b);
  const ends = A.map((radius, i) => i + radius).sort((a, b) => a - b);
  let pairs = 0;
  for (let i = 0, j = 0; i < A.length; i++) {
    while (j < A.length && starts[j] <= ends[i]) j++;
    pairs += j - i - 1;
    if (pairs >= 10000000) return -1;
  }
  return pairs;
}
