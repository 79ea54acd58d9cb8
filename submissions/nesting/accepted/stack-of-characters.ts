function solution(S: string): number {
  const stack: string[] = [];
  [...S].forEach((bracket) => {
    if (bracket === ')' && stack.at(-1) === '(') stack.pop();
    else stack.push(bracket);
  });
  return stack.length ? 0 : 1;
}
