// Sorting brings equal values together, so a value is new wherever it differs from the one before it: O(N log N).
// A typed array sorts by value; a plain one needs a comparator for that.
export function solution(A: number[]): number {
  const sorted = Int32Array.from(A).sort();
  let count = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (i === 0 || sorted[i] !== sorted[i - 1]) count++;
  }
  return count;
}
