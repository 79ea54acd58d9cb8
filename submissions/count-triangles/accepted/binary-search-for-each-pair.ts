function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  let count = 0;
  for (let i = 0; i < A.length; i++) {
    for (let j = i + 1; j < A.length; j++) {
      let low = j + 1;
      let high = A.length;
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (A[middle] < A[i] + A[j]) low = middle + 1;
        else high = middle;
      }
      count += low - j - 1;
    }
  }
  return count;
}
