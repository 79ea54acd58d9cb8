function solution(S: string): number {
  let at = 0;
  function readNested(): boolean {
    while (at < S.length && '([{'.includes(S[at])) {
      const closing = ')]}'['([{'.indexOf(S[at++])];
      if (!readNested() || S[at++] !== closing) return false;
    }
    return true;
  }
  return readNested() && at === S.length ? 1 : 0;
}
