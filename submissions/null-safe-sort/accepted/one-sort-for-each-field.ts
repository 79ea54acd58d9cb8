type User = { city: string | null; zip: number | null; lastName: string | null; firstName: string | null };

function solution(users: User[]): User[] {
  const key = (value: string | number) => (typeof value === 'string' ? value.toLowerCase() : value);
  for (const field of ['firstName', 'lastName', 'zip', 'city'] as const) {
    const known = users.filter((user) => user[field] !== null);
    known.sort((a, b) => (key(a[field]!) < key(b[field]!) ? -1 : key(a[field]!) > key(b[field]!) ? 1 : 0));
    users = [...known, ...users.filter((user) => user[field] === null)];
  }
  return users;
}
