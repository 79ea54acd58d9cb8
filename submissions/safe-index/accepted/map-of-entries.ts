function solution(items: (number | string | boolean)[], indexes: number[]) {
  const byIndex = new Map(items.entries());
  return indexes.map((index) => byIndex.get(index) ?? null);
}
