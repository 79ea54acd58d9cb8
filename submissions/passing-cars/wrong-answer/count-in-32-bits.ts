function solution(A: number[]): number {
  let east = 0;
  let pairs = 0;
  for (const direction of A) {
    if (direction === 0) east++;
    else pairs = (pairs + east) | 0;
  }
  return pairs > 1000000000 ? -1 : pairs;
}
