function solution(A: number[]): number {
  const stack: number[] = [];
  for (const value of A) {
    if (stack.length > 0 && stack[0] !== value) stack.pop();
    else stack.push(value);
  }
  if (!stack[0]) return -1;
  return A.filter((value) => value === stack[0]).length > A.length / 2 ? A.indexOf(stack[0]) : -1;
}
