export function solution(items: (number | string | null)[]): boolean {
  for (const one of items) for (const other of items) if (one !== other) return false;
  return true;
}
