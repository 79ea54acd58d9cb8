// Once the sticks are sorted, only the two shorter sides need to exceed the longest. Fix the longest, and close in on
// the others from both ends: if a pair is long enough, so is its longer stick with every stick between them. O(N^2).
export function solution(A: number[]): number {
  const sticks = A.toSorted((a, b) => a - b);
  let count = 0;
  for (let longest = 2; longest < sticks.length; longest++) {
    let shortest = 0;
    let middle = longest - 1;
    while (shortest < middle) {
      if (sticks[shortest] + sticks[middle] > sticks[longest]) {
        count += middle - shortest;
        middle--;
      } else {
        shortest++;
      }
    }
  }
  return count;
}
