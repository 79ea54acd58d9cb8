import type { Person } from './gradebook';

/** Each person's name, with their id, address or a number where they share it with another. */
export function labelsOf(people: Person[]): string[] {
  const counts = new Map<string, number>();
  for (const { name } of people) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set<string>();
  return people.map(({ name, id, email }) => {
    const plain = counts.get(name) === 1 || !(id ?? email) ? name : `${name} (${id ?? email})`;
    let label = plain;
    for (let n = 2; taken.has(label); n++) label = `${plain} (${n})`;
    taken.add(label);
    return label;
  });
}
