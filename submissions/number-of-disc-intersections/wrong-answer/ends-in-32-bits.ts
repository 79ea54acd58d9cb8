function solution(A: number[]): number {
  const starts = Int32Array.from(A, (radius, i) => i - radius).sort();
  const ends = Int32Array.from(A, (radius, i) => i + radius).sort();
  let pairs = 0;
  for (let i = 0, j = 0; i < A.length; i++) {
    while (j < A.length && starts[j] <= ends[i]) j++;
    pairs += j - i - 1;
  }
  return pairs > 10000000 ? -1 : pairs;
}
