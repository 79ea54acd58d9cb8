function solution(items: (number | string | null)[]): boolean {
  return items.every((item) => item == items[0]);
}
