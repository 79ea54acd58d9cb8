function solution(A: number[], B: number[]): number[] {
  const ways = [1n, 1n];
  for (let i = 2; i <= A.length; i++) ways[i] = ways[i - 1] + ways[i - 2];
  return A.map((rungs, i) => Number(ways[rungs] % 2n ** BigInt(B[i])));
}
