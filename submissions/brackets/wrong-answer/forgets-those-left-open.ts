function solution(S: string): number {
  if (S.length % 2 === 1) return 0;
  const opening: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
  const stack: string[] = [];
  for (const bracket of S) {
    if (!opening[bracket]) stack.push(bracket);
    else if (stack.pop() !== opening[bracket]) return 0;
  }
  return 1;
}
