const CLOSER: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

// The bracket that was opened last must be closed first, so keep the closing brackets that are due on a stack. One
// push or pop for each bracket: O(N).
export function isValid(s: string): boolean {
  const due: string[] = [];
  for (const bracket of s) {
    if (bracket in CLOSER) due.push(CLOSER[bracket]);
    else if (due.pop() !== bracket) return false;
  }
  return due.length === 0;
}
