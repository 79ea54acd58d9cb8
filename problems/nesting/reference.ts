// With one kind of bracket, a count of the open ones does the work of a stack. It may never go below zero, and must
// end at zero: O(N).
export function solution(S: string): number {
  let open = 0;
  for (const bracket of S) {
    open += bracket === '(' ? 1 : -1;
    if (open < 0) return 0;
  }
  return open === 0 ? 1 : 0;
}
