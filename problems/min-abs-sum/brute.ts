export function solution(A: number[]): number {
  const least = (i: number, sum: number): number =>
    i === A.length ? Math.abs(sum) : Math.min(least(i + 1, sum + A[i]), least(i + 1, sum - A[i]));
  return least(0, 0);
}
