function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  let count = 0;
  for (let x = 0; x < A.length; x++) {
    for (let y = x + 1; y < A.length; y++) {
      const sum = A[x] + A[y];
      let z = y + 1;
      while (z < A.length && A[z] < sum) z++;
      count += z - y - 1;
    }
  }
  return count;
}
