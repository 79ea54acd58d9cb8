// A nested string that is not empty holds a pair with nothing inside, and stays nested without it.
export function solution(S: string): number {
  if (S === '') return 1;
  const shorter = S.replace(/\(\)|\[\]|\{\}/, '');
  return shorter === S ? 0 : solution(shorter);
}
