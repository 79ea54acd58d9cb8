function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function solution(A: number[], B: number[]): number {
  let count = 0;
  for (let i = 0; i < A.length; i++) {
    const shared = gcd(A[i], B[i]);
    if (shared % (A[i] / shared) === 0 && shared % (B[i] / shared) === 0) count++;
  }
  return count;
}
