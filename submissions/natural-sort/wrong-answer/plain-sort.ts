function solution(names: string[]): string[] {
  return [...names].sort();
}
