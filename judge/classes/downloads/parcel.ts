import type { Person } from '../gradebook';
import type { Item } from './items';

/** An id means something only to the system that gave it. In another's import it could be somebody else's. */
export interface Enrolled extends Person {
  idFrom?: 'canvas' | 'moodle';
}

/** All that one person handed in. */
export interface Parcel {
  person: Enrolled;
  /** Each with the path that the person gave it. An empty one makes a folder's contents the person's own top level. */
  files: { item: Item; as: string }[];
  submittedAt?: string;
  notes: string[];
}

/** What a course system's naming makes of a folder. With no parcels, the folder is not that system's. */
export interface Sorted {
  parcels: Parcel[];
  rest: Item[];
}

/** Sorts items by what `read` makes of each. Those of one name and id are one person's. */
export function sortedBy(
  items: Item[],
  read: (item: Item) => (Enrolled & { as: string; note?: string }) | undefined,
): Sorted {
  const parcels = new Map<string, Parcel>();
  const rest: Item[] = [];
  for (const item of items) {
    const found = read(item);
    if (!found) {
      rest.push(item);
      continue;
    }
    const { as, note, ...person } = found;
    const key = `${person.name}/${person.id}`;
    const parcel = parcels.get(key) ?? { person, files: [], notes: [] };
    parcels.set(key, parcel);
    parcel.files.push({ item, as });
    if (note && !parcel.notes.includes(note)) parcel.notes.push(note);
  }
  return { parcels: [...parcels.values()], rest };
}
