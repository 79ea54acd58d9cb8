type User = { city: string | null; zip: number | null; lastName: string | null; firstName: string | null };
type Key = (string | number | null)[];

function comesBefore(a: Key, b: Key): boolean {
  for (let i = 0; i < 4; i++) {
    if (a[i] !== b[i]) return b[i] === null || (a[i] !== null && a[i]! < b[i]!);
  }
  return false;
}

function solution(users: User[]): User[] {
  const lower = (text: string | null) => text?.toLowerCase() ?? null;
  const sorted: { user: User; key: Key }[] = [];
  for (const user of users) {
    const key = [lower(user.city), user.zip, lower(user.lastName), lower(user.firstName)];
    let at = sorted.length;
    for (; at > 0 && comesBefore(key, sorted[at - 1].key); at--) sorted[at] = sorted[at - 1];
    sorted[at] = { user, key };
  }
  return sorted.map(({ user }) => user);
}
