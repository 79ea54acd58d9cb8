function solution(names: string[]): string[] {
  return [...names].sort(new Intl.Collator('en', { numeric: true }).compare);
}
