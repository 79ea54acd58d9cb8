import type { User } from './reference';

export function solution(users: User[]): User[] {
  const left = [...users];
  const ordered: User[] = [];
  while (left.length > 0) {
    let first = left;
    for (const field of ['city', 'zip', 'lastName', 'firstName'] as const) {
      const keys = first.map(({ [field]: value }) => (typeof value === 'string' ? value.toLowerCase() : value));
      const known = keys.filter((key) => key !== null);
      const least = known.find((key) => known.every((other) => key <= other)) ?? null;
      first = first.filter((_, i) => keys[i] === least);
    }
    ordered.push(...left.splice(left.indexOf(first[0]), 1));
  }
  return ordered;
}
