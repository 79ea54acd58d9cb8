import { prefixSums } from '../../reference/prefix-sums';

// For each letter, count its occurrences in every prefix. A range holds the letter if that count grows across it, and
// the first of A, C, G and T that it holds is its least. Four passes, then at most four steps a query: O(N + M).
export function solution(S: string, P: number[], Q: number[]): number[] {
  const letters = [...S];
  const counts = [...'ACGT'].map((wanted) => prefixSums(letters.map((letter) => (letter === wanted ? 1 : 0))));
  return P.map((from, k) => counts.findIndex((before) => before[Q[k] + 1] > before[from]) + 1);
}
