function solution(A: number[]): number {
  let east = 0;
  let pairs = 0;
  for (const direction of A) {
    if (pairs > 1000000000) return -1;
    if (direction === 0) east++;
    else pairs += east;
  }
  return pairs;
}
