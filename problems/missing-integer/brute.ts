export function solution(A: number[]): number {
  let answer = 1;
  while (A.includes(answer)) answer++;
  return answer;
}
