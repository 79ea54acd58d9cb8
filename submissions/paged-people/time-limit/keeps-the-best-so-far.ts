type Person = { firstName: string; lastName: string };

function solution(users: Person[], invitations: Person[], page: number, size: number) {
  const best: (Person & { kind: string })[] = [];
  const insert = (kind: string, { firstName, lastName }: Person) => {
    let at = best.length;
    for (; at > 0; at--) {
      const other = best[at - 1];
      if (other.firstName === firstName ? other.lastName <= lastName : other.firstName < firstName) break;
    }
    best.splice(at, 0, { kind, firstName, lastName });
    if (best.length > (page + 1) * size) best.pop();
  };
  for (const person of users) insert('user', person);
  for (const person of invitations) insert('invitation', person);
  return best.slice(page * size);
}
