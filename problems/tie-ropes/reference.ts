// Tie ropes from the left, and stop as soon as the length reaches K: a longer rope would count no more, and would leave
// less for the rest. O(N).
export function solution(K: number, A: number[]): number {
  let count = 0;
  let length = 0;
  for (const rope of A) {
    length += rope;
    if (length >= K) {
      count++;
      length = 0;
    }
  }
  return count;
}
