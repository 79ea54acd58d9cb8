function solution(H: number[]): number {
  const stack: number[] = [];
  let blocks = 0;
  for (const height of H) {
    if (stack[stack.length - 1] > height) stack.pop();
    if (stack[stack.length - 1] !== height) {
      stack.push(height);
      blocks++;
    }
  }
  return blocks;
}
