// Every palindrome grows from a centre, which is a character or the gap between two. Each step outward on which the
// ends match is one more palindrome: O(N^2).
export function countSubstrings(s: string): number {
  let count = 0;
  for (let centre = 0; centre < s.length; centre++) {
    count += countAround(s, centre, centre) + countAround(s, centre, centre + 1);
  }
  return count;
}

function countAround(s: string, left: number, right: number): number {
  let steps = 0;
  while (left - steps >= 0 && right + steps < s.length && s[left - steps] === s[right + steps]) steps++;
  return steps;
}
