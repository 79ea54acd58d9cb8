function solution(S: string): number {
  if (S.startsWith(')') || S.endsWith('(')) return 0;
  return S.split('(').length === S.split(')').length ? 1 : 0;
}
