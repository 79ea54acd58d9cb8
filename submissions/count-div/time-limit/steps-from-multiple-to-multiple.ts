function solution(A: number, B: number, K: number): number {
  let count = 0;
  for (let value = Math.ceil(A / K) * K; value <= B; value += K) count++;
  return count;
}
