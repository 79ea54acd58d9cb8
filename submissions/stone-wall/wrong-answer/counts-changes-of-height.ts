function solution(H: number[]): number {
  return H.filter((height, i) => height !== H[i - 1]).length;
}
