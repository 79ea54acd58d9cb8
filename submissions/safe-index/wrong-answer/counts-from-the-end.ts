function solution(items: (number | string | boolean)[], indexes: number[]) {
  return indexes.map((index) => items.at(index) ?? null);
}
