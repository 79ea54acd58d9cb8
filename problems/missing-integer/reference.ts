// N values cannot cover more than 1..N, so the answer is at most N + 1 and greater values can be ignored. Mark the
// rest in a table, then find the first unmarked number: O(N).
export function solution(A: number[]): number {
  const seen = new Uint8Array(A.length + 1);
  for (const value of A) {
    if (value >= 1 && value <= A.length) seen[value] = 1;
  }
  let answer = 1;
  while (answer <= A.length && seen[answer] === 1) answer++;
  return answer;
}
