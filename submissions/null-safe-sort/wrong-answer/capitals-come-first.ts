type User = { city: string | null; zip: number | null; lastName: string | null; firstName: string | null };

function solution(users: User[]): User[] {
  return users.sort((a, b) => {
    for (const field of ['city', 'zip', 'lastName', 'firstName'] as const) {
      const [x, y] = [a[field], b[field]];
      if (x !== y) return x === null ? 1 : y === null || x < y ? -1 : 1;
    }
    return 0;
  });
}
