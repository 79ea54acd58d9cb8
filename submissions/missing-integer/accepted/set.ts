function solution(A: number[]): number {
  const seen = new Set(A);
  let answer = 1;
  while (seen.has(answer)) answer++;
  return answer;
}
