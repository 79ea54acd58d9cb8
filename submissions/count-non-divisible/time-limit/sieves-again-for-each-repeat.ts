function solution(A: number[]): number[] {
  const greatest = Math.max(...A);
  const divisors = new Int32Array(greatest + 1);
  for (const value of A) {
    for (let multiple = value; multiple <= greatest; multiple += value) divisors[multiple]++;
  }
  return A.map((value) => A.length - divisors[value]);
}
