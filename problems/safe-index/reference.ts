export type Item = number | string | boolean;

// Test the index, never the item: 0, '' and false are items like any other. O(1) for each index.
export function solution(items: Item[], indexes: number[]): (Item | null)[] {
  return indexes.map((index) => (index >= 0 && index < items.length ? items[index] : null));
}
