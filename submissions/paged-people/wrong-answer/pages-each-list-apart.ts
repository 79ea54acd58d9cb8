type Person = { firstName: string; lastName: string };

const compare = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);
const byName = (a: Person, b: Person) => compare(a.firstName, b.firstName) || compare(a.lastName, b.lastName);

function solution(users: Person[], invitations: Person[], page: number, size: number) {
  const pageOf = (people: Person[], kind: string) =>
    people.sort(byName).slice(page * size, (page + 1) * size).map((person) => ({ kind, ...person }));
  return [...pageOf(users, 'user'), ...pageOf(invitations, 'invitation')].sort(byName).slice(0, size);
}
