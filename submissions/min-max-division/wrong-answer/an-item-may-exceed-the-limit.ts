function solution(K: number, M: number, A: number[]): number {
  let low = 0;
  let high = A.reduce((a, b) => a + b, 0);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    let blocks = 1;
    let sum = 0;
    for (const value of A) {
      sum += value;
      if (sum > middle) {
        blocks++;
        sum = value;
      }
    }
    if (blocks <= K) high = middle;
    else low = middle + 1;
  }
  return low;
}
