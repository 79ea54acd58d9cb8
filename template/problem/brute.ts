// Follows the statement literally, to check the reference on small inputs. It may be slow.
export function solution(A: number[]): number {
  let longest = 0;
  for (let start = 0; start < A.length; start++) {
    for (let end = start + 1; end <= A.length; end++) {
      if (new Set(A.slice(start, end)).size === 1) longest = Math.max(longest, end - start);
    }
  }
  return longest;
}
