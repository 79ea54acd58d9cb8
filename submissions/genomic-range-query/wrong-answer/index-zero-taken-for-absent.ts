function solution(S: string, P: number[], Q: number[]): number[] {
  const latest: (number | undefined)[][] = [];
  const seen: (number | undefined)[] = [undefined, undefined, undefined];
  for (let i = 0; i < S.length; i++) {
    if (S[i] !== 'T') seen['ACG'.indexOf(S[i])] = i;
    latest.push([...seen]);
  }
  return P.map((from, k) => latest[Q[k]].findIndex((at) => at && at >= from) + 1 || 4);
}
