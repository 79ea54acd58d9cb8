function solution(S: string): number {
  if (S.length % 2 === 1) return 0;
  let before;
  do {
    before = S.length;
    S = S.replaceAll('()', '').replaceAll('[]', '').replaceAll('{}', '');
  } while (S.length < before);
  return S === '' ? 1 : 0;
}
