function solution(S: string): number {
  const stack: string[] = [];
  S.split('').forEach((bracket) => {
    const pair = `${stack[stack.length - 1]}${bracket}`;
    if (['()', '[]', '{}'].includes(pair)) stack.pop();
    else stack.push(bracket);
  });
  return stack.length ? 0 : 1;
}
