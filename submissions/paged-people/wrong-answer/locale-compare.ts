type Person = { firstName: string; lastName: string };

function solution(users: Person[], invitations: Person[], page: number, size: number) {
  const all = [...users.map((p) => ({ kind: 'user', ...p })), ...invitations.map((p) => ({ kind: 'invitation', ...p }))];
  all.sort((a, b) => a.firstName.localeCompare(b.firstName) || a.lastName.localeCompare(b.lastName));
  return all.slice(page * size, page * size + size);
}
