type Person = { firstName: string; lastName: string };
type Entry = Person & { kind: string };

export function solution(users: Person[], invitations: Person[], page: number, size: number): Entry[] {
  const left = invitations.map((person) => ({ ...person, kind: 'invitation' }));
  for (const person of users) left.push({ ...person, kind: 'user' });
  const shown: Entry[] = [];
  for (let place = 0; left.length > 0; place++) {
    const next = left.findIndex((entry) => !left.some((other) => precedes(other, entry)));
    if (Math.floor(place / size) === page) shown.push(left[next]);
    left.splice(next, 1);
  }
  return shown;
}

function precedes(a: Entry, b: Entry): boolean {
  if (a.firstName !== b.firstName) return a.firstName < b.firstName;
  if (a.lastName !== b.lastName) return a.lastName < b.lastName;
  return a.kind === 'user' && b.kind === 'invitation';
}
