export interface User {
  city: string | null;
  zip: number | null;
  lastName: string | null;
  firstName: string | null;
}

// One comparison that puts null last serves every field, and `||` moves on to the next field at a tie. The built-in
// sort is stable. O(N log N).
export function solution(users: User[]): User[] {
  return users.toSorted(
    (a, b) =>
      nullLast(lowered(a.city), lowered(b.city)) ||
      nullLast(a.zip, b.zip) ||
      nullLast(lowered(a.lastName), lowered(b.lastName)) ||
      nullLast(lowered(a.firstName), lowered(b.firstName)),
  );
}

function lowered(text: string | null): string | null {
  return text === null ? null : text.toLowerCase();
}

function nullLast<T extends string | number>(a: T | null, b: T | null): number {
  if (a === b) return 0;
  if (a === null) return 1;
  if (b === null) return -1;
  return a < b ? -1 : 1;
}
