function solution(items: (number | string | null)[]): boolean {
  return new Set(items).size === 1;
}
