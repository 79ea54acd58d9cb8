function solution(A: number[]): number {
  const leader = [...A].sort((a, b) => a - b)[Math.floor(A.length / 2)];
  const total = A.filter((value) => value === leader).length;
  let left = 0;
  let cuts = 0;
  for (let i = 0; i < A.length; i++) {
    if (A[i] !== leader) continue;
    left++;
    if (left > (i + 1) / 2 && total - left > (A.length - i - 1) / 2) cuts++;
  }
  return cuts;
}
