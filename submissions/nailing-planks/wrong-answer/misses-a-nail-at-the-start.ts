function solution(A: number[], B: number[], C: number[]): number {
  let result = -1;
  let low = 1;
  let high = C.length;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const sums = new Array(2 * C.length + 1).fill(0);
    for (let i = 0; i < middle; i++) sums[C[i]]++;
    for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
    if (A.every((start, k) => sums[B[k]] - sums[start] > 0)) {
      result = middle;
      high = middle - 1;
    } else {
      low = middle + 1;
    }
  }
  return result;
}
