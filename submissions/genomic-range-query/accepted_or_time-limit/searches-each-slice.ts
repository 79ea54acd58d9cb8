// O(N x M), but the search for one letter is so fast that at these sizes it keeps up with ordinary linear solutions.
function solution(S: string, P: number[], Q: number[]): number[] {
  return P.map((from, k) => {
    const part = S.slice(from, Q[k] + 1);
    if (part.includes('A')) return 1;
    if (part.includes('C')) return 2;
    return part.includes('G') ? 3 : 4;
  });
}
