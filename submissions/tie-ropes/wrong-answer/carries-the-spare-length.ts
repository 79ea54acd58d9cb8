function solution(K: number, A: number[]): number {
  let count = 0;
  let length = 0;
  for (const rope of A) {
    length += rope;
    if (length >= K) {
      count++;
      length -= K;
    }
  }
  return count;
}
