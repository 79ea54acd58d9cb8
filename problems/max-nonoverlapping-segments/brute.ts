export function solution(A: number[], B: number[]): number {
  const most = (i: number, chosen: number[]): number => {
    if (i === A.length) return chosen.length;
    const overlaps = chosen.some((k) => A[i] <= B[k] && A[k] <= B[i]);
    return Math.max(most(i + 1, chosen), overlaps ? 0 : most(i + 1, [...chosen, i]));
  };
  return most(0, []);
}
