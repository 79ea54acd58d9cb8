const VALUES: Record<string, number> = { A: 1, C: 2, G: 3, T: 4 };

export function solution(S: string, P: number[], Q: number[]): number[] {
  return P.map((from, k) => Math.min(...[...S.slice(from, Q[k] + 1)].map((letter) => VALUES[letter])));
}
