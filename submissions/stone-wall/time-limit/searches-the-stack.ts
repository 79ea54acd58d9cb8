function solution(H: number[]): number {
  const stack: number[] = [];
  let blocks = 0;
  for (const height of H) {
    while (stack.length > 0 && stack[stack.length - 1] > height) stack.pop();
    if (!stack.includes(height)) {
      stack.push(height);
      blocks++;
    }
  }
  return blocks;
}
