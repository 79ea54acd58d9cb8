function solution(items: (number | string | boolean)[], indexes: number[]) {
  return indexes.map((index) => items[index] || null);
}
