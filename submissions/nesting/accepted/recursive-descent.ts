function solution(S: string): number {
  let at = 0;
  function readNested(): boolean {
    while (S[at] === '(') {
      at++;
      if (!readNested() || S[at++] !== ')') return false;
    }
    return true;
  }
  return readNested() && at === S.length ? 1 : 0;
}
