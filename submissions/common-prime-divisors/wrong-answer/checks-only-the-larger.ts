function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function solution(A: number[], B: number[]): number {
  let count = 0;
  for (let i = 0; i < A.length; i++) {
    let larger = Math.max(A[i], B[i]);
    const smaller = Math.min(A[i], B[i]);
    while (gcd(larger, smaller) > 1) larger /= gcd(larger, smaller);
    if (larger === 1) count++;
  }
  return count;
}
