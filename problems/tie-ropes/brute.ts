export function solution(K: number, A: number[]): number {
  // At each gap, either tie the next rope on or start a new one with it.
  const most = (next: number, length: number): number => {
    const counted = length >= K ? 1 : 0;
    if (next === A.length) return counted;
    return Math.max(most(next + 1, length + A[next]), counted + most(next + 1, A[next]));
  };
  return most(1, A[0]);
}
