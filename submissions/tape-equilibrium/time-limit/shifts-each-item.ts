function solution(A: number[]): number {
  let left = 0;
  let right = A.reduce((a, b) => a + b);
  let least = Infinity;
  while (A.length > 1) {
    const value = A.shift()!;
    left += value;
    right -= value;
    least = Math.min(least, Math.abs(left - right));
  }
  return least;
}
