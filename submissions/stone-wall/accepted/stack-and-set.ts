function solution(H: number[]): number {
  const stack: number[] = [];
  const open = new Set<number>();
  let finished = 0;
  for (const height of [...H, 0]) {
    while (stack.length && stack[stack.length - 1] > height) {
      open.delete(stack.pop()!);
      finished++;
    }
    if (!open.has(height)) {
      open.add(height);
      stack.push(height);
    }
  }
  return finished;
}
