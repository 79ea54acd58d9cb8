function solution(A: number[], B: number[]): number[] {
  const ways = new Int32Array(A.length + 1).fill(1);
  for (let i = 2; i <= A.length; i++) ways[i] = ways[i - 1] + ways[i - 2];
  return A.map((rungs, i) => ways[rungs] % (1 << B[i]));
}
