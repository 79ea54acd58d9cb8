function solution(A: number[], B: number[]): number {
  let count = 0;
  for (let i = 0; i < A.length; i++) {
    const a = BigInt(A[i]);
    const b = BigInt(B[i]);
    if (a ** 31n % b === 0n && b ** 31n % a === 0n) count++;
  }
  return count;
}
