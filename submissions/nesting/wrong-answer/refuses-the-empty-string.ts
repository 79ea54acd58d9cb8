function solution(S: string): number {
  if (S[0] !== '(') return 0;
  let depth = 0;
  for (let i = 0; i < S.length && depth >= 0; i++) depth += S[i] === '(' ? 1 : -1;
  return depth === 0 ? 1 : 0;
}
