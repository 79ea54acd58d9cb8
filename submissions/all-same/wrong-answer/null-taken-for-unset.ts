function solution(items: (number | string | null)[]): boolean {
  let first: number | string | null = null;
  for (const item of items) {
    if (first === null) first = item;
    else if (item !== first) return false;
  }
  return true;
}
