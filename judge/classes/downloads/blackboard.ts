import type { Person } from '../gradebook';
import { type Item, textOf } from './items';
import type { Parcel, Sorted } from './parcel';

/** The title and the username, "attempt" in some language, a time with no zone, then a file's name or the receipt's ending. */
const FILE = /^(.+?_.+?)_[^_\d]+_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$/;
const MAX_RECEIPT_BYTES = 2 ** 20;

interface Part {
  item: Item;
  time: string;
  /** A receipt has none. */
  as?: string;
}

export function fromBlackboard(items: Item[]): Sorted {
  const byOwner = new Map<string, Part[]>();
  const rest: Item[] = [];
  for (const item of items) {
    const [, owner, time, as] = FILE.exec(item.name) ?? [];
    if (owner === undefined) rest.push(item);
    else byOwner.set(owner, [...(byOwner.get(owner) ?? []), { item, time, as }]);
  }
  const owners = [...byOwner.keys()];
  const parcels = Array.from(byOwner, ([owner, parts]): Parcel => {
    const times = [...new Set(parts.map(({ time }) => time))].sort();
    const latest = times.findLastIndex((time) => parts.some((part) => part.time === time && part.as));
    const username = usernameIn(owner, owners);
    const receipts = parts.filter(({ as }) => as === undefined).map(({ item }) => personIn(item, username));
    const emptyLater = latest < times.length - 1 ? ', as the later has no files' : '';
    return {
      person: receipts.findLast(Boolean) ?? { name: username, id: username },
      files: parts.flatMap(({ item, time, as }) => (as && time === times[latest] ? { item, as } : [])),
      notes: times.length > 1 && latest >= 0 ? [`took attempt ${latest + 1} of ${times.length}${emptyLater}`] : [],
    };
  });
  return { parcels, rest };
}

/** Both parts may hold underscores. The title is what all files begin with. */
function usernameIn(owner: string, owners: string[]): string {
  const words = owner.split('_');
  let length = words.length - 1;
  while (length > 1 && !owners.every((other) => other.startsWith(`${words.slice(0, length).join('_')}_`))) length--;
  return words.slice(length).join('_');
}

/** A receipt begins "Name: Student Alfa (alfa)", in the course's language. */
function personIn(receipt: Item, username: string): Person | undefined {
  try {
    const line = textOf(receipt, MAX_RECEIPT_BYTES).slice(0, 300).split(/\r?\n/)[0].trim();
    const [, name, id] = /^[^:：]+[:：]\s*(.+?)(?: \(([^()]+)\))?$/.exec(line) ?? [];
    return name === undefined ? undefined : { name: name.normalize(), id: id ?? username };
  } catch {
    return undefined;
  }
}
