const LETTER_OR_DIGIT = /[a-z0-9]/i;

// Walk inward from both ends, stepping over the characters that do not count. Each step moves a position: O(N).
export function isPalindrome(s: string): boolean {
  let left = 0;
  let right = s.length - 1;
  while (left < right) {
    if (!LETTER_OR_DIGIT.test(s[left])) left++;
    else if (!LETTER_OR_DIGIT.test(s[right])) right--;
    else if (s[left++].toLowerCase() !== s[right--].toLowerCase()) return false;
  }
  return true;
}
