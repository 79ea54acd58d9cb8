function solution(items: (number | string | null)[]): boolean {
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) if (items[i] !== items[j]) return false;
  }
  return true;
}
