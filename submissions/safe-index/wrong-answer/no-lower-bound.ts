function solution(items: (number | string | boolean)[], indexes: number[]) {
  return indexes.map((index) => (index < items.length ? items[index] : null));
}
