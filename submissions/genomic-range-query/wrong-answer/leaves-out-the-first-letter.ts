function solution(S: string, P: number[], Q: number[]): number[] {
  const counts = ['A', 'C', 'G'].map((wanted) => {
    let count = 0;
    return [...S].map((letter) => (letter === wanted ? ++count : count));
  });
  return P.map((from, k) => {
    if (from === Q[k]) return 'ACGT'.indexOf(S[from]) + 1;
    return counts.findIndex((upTo) => upTo[Q[k]] > upTo[from]) + 1 || 4;
  });
}
