function solution(S: string, P: number[], Q: number[]): number[] {
  const tree: number[] = new Array(4 * S.length).fill(4);
  function build(node: number, low: number, high: number): number {
    if (low === high) return (tree[node] = 'ACGT'.indexOf(S[low]) + 1);
    const middle = Math.floor((low + high) / 2);
    return (tree[node] = Math.min(build(2 * node, low, middle), build(2 * node + 1, middle + 1, high)));
  }
  function least(node: number, low: number, high: number, from: number, to: number): number {
    if (to < low || high < from) return 4;
    if (from <= low && high <= to) return tree[node];
    const middle = Math.floor((low + high) / 2);
    return Math.min(least(2 * node, low, middle, from, to), least(2 * node + 1, middle + 1, high, from, to));
  }
  build(1, 0, S.length - 1);
  return P.map((from, k) => least(1, 0, S.length - 1, from, Q[k]));
}
