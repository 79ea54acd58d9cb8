function solution(S: string): number {
  if (S.length % 2 === 1) return 0;
  while (S.includes('()')) S = S.replaceAll('()', '');
  return S === '' ? 1 : 0;
}
