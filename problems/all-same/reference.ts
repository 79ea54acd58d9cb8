export type Item = number | string | null;

// Items that all equal the first equal each other, and `every` is true of an empty list. O(N).
export function solution(items: Item[]): boolean {
  return items.every((item) => item === items[0]);
}
