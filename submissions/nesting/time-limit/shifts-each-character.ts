function solution(S: string): number {
  const brackets = S.split('');
  let depth = 0;
  while (brackets.length > 0 && depth >= 0) depth += brackets.shift() === '(' ? 1 : -1;
  return depth === 0 ? 1 : 0;
}
