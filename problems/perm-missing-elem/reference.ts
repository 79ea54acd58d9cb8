// The numbers 1..N+1 have a known sum. What the array's sum lacks of it is the missing number: O(N).
export function solution(A: number[]): number {
  const greatest = A.length + 1;
  let missing = (greatest * (greatest + 1)) / 2;
  for (const value of A) missing -= value;
  return missing;
}
