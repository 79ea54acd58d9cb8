function letterCombinations(digits: string): string[] {
  const keys = 'abc def ghi jkl mno pqrs tuv wxyz'.split(' ');
  return [...digits].reduce((all, d) => all.flatMap((word) => [...keys[+d - 2]].map((c) => word + c)), ['']);
}
