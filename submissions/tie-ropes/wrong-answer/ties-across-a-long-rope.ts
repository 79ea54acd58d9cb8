function solution(K: number, A: number[]): number {
  let count = 0;
  let length = 0;
  for (const rope of A) {
    if (rope >= K) {
      count++;
    } else if ((length += rope) >= K) {
      count++;
      length = 0;
    }
  }
  return count;
}
