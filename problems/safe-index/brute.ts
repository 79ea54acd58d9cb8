export function solution(
  items: (number | string | boolean)[],
  indexes: number[],
): (number | string | boolean | null)[] {
  return indexes.map((index) => {
    for (const [position, item] of items.entries()) if (position === index) return item;
    return null;
  });
}
