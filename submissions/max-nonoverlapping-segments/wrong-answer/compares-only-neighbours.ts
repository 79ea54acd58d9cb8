function solution(A: number[], B: number[]): number {
  return A.filter((start, i) => i === 0 || start > B[i - 1]).length;
}
