function solution(items: (number | string | null)[]): boolean {
  return new Set(items.map((item) => JSON.stringify(item))).size <= 1;
}
