import type { Person } from '../gradebook';
import { type Item, textOf } from './items';
import type { Parcel, Sorted } from './parcel';

/** The title and the username, "attempt" in some language, a time with no zone, then a file's name or the receipt's ending. */
const FILE = /^(.+?_.+?)_[^_\d]+_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$/;
/** A receipt lists each file on two indented lines: its own name, and its name in the download. */
const LISTED = /^\t[^:：\n]+[:：] ?(.+)\r?\n\t[^:：\n]+[:：] ?(.+)$/gm;
const MAX_RECEIPT_BYTES = 2 ** 20;

interface Part {
  item: Item;
  time: string;
  /** A receipt has none. */
  as?: string;
}

export function fromBlackboard(items: Item[]): Sorted {
  const byOwner = new Map<string, Part[]>();
  const strays: Item[] = [];
  for (const item of items) {
    const [, owner, time, as] = FILE.exec(item.name) ?? [];
    if (owner === undefined) strays.push(item);
    else byOwner.set(owner, [...(byOwner.get(owner) ?? []), { item, time, as }]);
  }
  const rest = strays.length > 0 ? claimListed([...byOwner.values()], strays) : [];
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

/**
 * Blackboard leaves the username out of some files' names. Each joins the parts of the one person whose receipt lists
 * it. Gives those that are left.
 */
function claimListed(people: Part[][], strays: Item[]): Item[] {
  const byName = new Map(strays.map((item) => [item.name, item]));
  const claims = new Map<Item, Map<Part[], Part>>();
  for (const parts of people) {
    for (const { item: receipt, time } of parts.filter(({ as }) => as === undefined)) {
      for (const [, own, stored] of receiptText(receipt).normalize().matchAll(LISTED)) {
        const item = byName.get(stored.trim());
        const as = own.trim().replace(/[/\\\0]/g, '_');
        if (item && as) claims.set(item, (claims.get(item) ?? new Map()).set(parts, { item, time, as }));
      }
    }
  }
  const left: Item[] = [];
  for (const item of strays) {
    const claimants = claims.get(item);
    if (claimants?.size === 1) for (const [parts, part] of claimants) parts.push(part);
    else left.push(item);
  }
  return left;
}

/** One that cannot be read names nobody and lists nothing. Its student keeps their row. */
function receiptText(receipt: Item): string {
  try {
    return textOf(receipt, MAX_RECEIPT_BYTES);
  } catch {
    return '';
  }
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
  const line = receiptText(receipt).slice(0, 300).split(/\r?\n/)[0].trim();
  const [, name, id] = /^[^:：]+[:：]\s*(.+?)(?: \(([^()]+)\))?$/.exec(line) ?? [];
  return name === undefined ? undefined : { name: name.normalize(), id: id ?? username };
}
