function solution(A: number[], B: number[]): number[] {
  const ways = [1, 1];
  for (let i = 2; i <= A.length; i++) ways[i] = ways[i - 1] + ways[i - 2];
  return A.map((rungs, i) => ways[rungs] % Math.pow(2, B[i]));
}
