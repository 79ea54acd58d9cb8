type Person = { firstName: string; lastName: string };

function solution(users: Person[], invitations: Person[], page: number, size: number) {
  const all = [...users.map((p) => ({ kind: 'user', ...p })), ...invitations.map((p) => ({ kind: 'invitation', ...p }))];
  const full = (person: Person) => `${person.firstName} ${person.lastName}`;
  all.sort((a, b) => (full(a) < full(b) ? -1 : full(a) > full(b) ? 1 : 0));
  return all.slice(page * size, page * size + size);
}
