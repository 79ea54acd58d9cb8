type Person = { firstName: string; lastName: string };

function solution(users: Person[], invitations: Person[], page: number, size: number) {
  const by = (key: keyof Person) => (a: Person, b: Person) => (a[key] < b[key] ? -1 : a[key] > b[key] ? 1 : 0);
  return [...users.map((p) => ({ ...p, kind: 'user' })), ...invitations.map((p) => ({ ...p, kind: 'invitation' }))]
    .sort(by('lastName'))
    .sort(by('firstName'))
    .filter((_, i) => Math.floor(i / size) === page);
}
