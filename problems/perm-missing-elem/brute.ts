export function solution(A: number[]): number {
  let candidate = 1;
  while (A.includes(candidate)) candidate++;
  return candidate;
}
