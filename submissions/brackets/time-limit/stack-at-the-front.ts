function solution(S: string): number {
  const closing: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
  const stack: string[] = [];
  for (const bracket of S) {
    if (closing[bracket]) stack.unshift(closing[bracket]);
    else if (stack.shift() !== bracket) return 0;
  }
  return stack.length === 0 ? 1 : 0;
}
