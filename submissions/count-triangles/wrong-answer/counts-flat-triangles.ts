function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  let count = 0;
  for (let x = 0; x < A.length; x++) {
    let z = x + 2;
    for (let y = x + 1; y < A.length - 1; y++) {
      while (z < A.length && A[x] + A[y] >= A[z]) z++;
      count += z - y - 1;
    }
  }
  return count;
}
