type User = { city: string | null; zip: number | null; lastName: string | null; firstName: string | null };

function solution(users: User[]): User[] {
  const byText = (a: string | null, b: string | null) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return a.toLowerCase() < b.toLowerCase() ? -1 : a.toLowerCase() > b.toLowerCase() ? 1 : 0;
  };
  return users.sort(
    (a, b) =>
      byText(a.city, b.city) ||
      (a.zip || Infinity) - (b.zip || Infinity) ||
      byText(a.lastName, b.lastName) ||
      byText(a.firstName, b.firstName),
  );
}
