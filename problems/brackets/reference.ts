const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

// Keep the closing brackets that are still awaited on a stack. Each one met must be the one on top, and none may be
// awaited at the end. One step for each character: O(N).
export function solution(S: string): number {
  const awaited: string[] = [];
  for (const bracket of S) {
    if (bracket in CLOSING) awaited.push(CLOSING[bracket]);
    else if (awaited.pop() !== bracket) return 0;
  }
  return awaited.length === 0 ? 1 : 0;
}
