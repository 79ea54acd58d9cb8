type Person = { firstName: string; lastName: string };
type Entry = Person & { kind: 'user' | 'invitation' };

// Where a page starts depends on both lists, so join and sort them before cutting. The sort is stable and the users are
// put in first, which settles the ties. O(N log N).
export function solution(users: Person[], invitations: Person[], page: number, size: number): Entry[] {
  const entries = [...entriesOf('user', users), ...entriesOf('invitation', invitations)];
  entries.sort((a, b) => compare(a.firstName, b.firstName) || compare(a.lastName, b.lastName));
  return entries.slice(page * size, (page + 1) * size);
}

function entriesOf(kind: Entry['kind'], people: Person[]): Entry[] {
  return people.map(({ firstName, lastName }) => ({ kind, firstName, lastName }));
}

function compare(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
