import { causeOf, UsageError } from '../../errors';
import { requireLibrary } from '../../platform/require';
import { momentFrom } from '../moment';
import { type Item, textOf } from './items';
import type { Parcel, Sorted } from './parcel';

const MAX_METADATA_BYTES = 64 * 2 ** 20;
/** Parsing takes 50 times the text's size in memory. */
const MAX_PARSED_MB = 8;

export function fromGradescope(items: Item[]): Sorted {
  const metadata = items.find(({ name }) => /^submission_metadata\.ya?ml$/.test(name));
  if (!metadata) return { parcels: [], rest: items };
  const rest = new Map(items.filter((item) => item !== metadata).map((item) => [item.name, item]));
  const parcels = new Map<string, Parcel>();
  for (const [key, record] of Object.entries(recordsIn(metadata))) {
    const item = rest.get(key) ?? rest.get(`${key}.zip`);
    rest.delete(item?.name ?? key);
    const people = [fieldOf(record, 'submitters') ?? []].flat().map((submitter) => {
      const [name, id, email] = ['name', 'sid', 'email'].map((field) => textIn(submitter, field));
      return { name: name ?? email ?? id ?? key, ...(id && { id }), ...(email && { email }) };
    });
    const ms = momentFrom(textIn(record, 'created_at') ?? '');
    const submittedAt = ms === undefined ? undefined : new Date(ms).toISOString();
    for (const person of people.length > 0 ? people : [{ name: key }]) {
      const others = people.filter((other) => other !== person).map(({ name }) => name);
      const notes = [
        ...(others.length > 0 ? [`handed in with ${others.join(', ')}`] : []),
        ...(item ? [] : [`the export has no folder ${key}`]),
      ];
      // Names alone do not make two submitters one person.
      const identity = 'id' in person || 'email' in person ? JSON.stringify(person) : `${key}/${person.name}`;
      if ((parcels.get(identity)?.submittedAt ?? '') > (submittedAt ?? '')) continue;
      parcels.set(identity, {
        person,
        submittedAt,
        notes,
        files: item ? [{ item, as: item.isFolder ? '' : item.name }] : [],
      });
    }
  }
  return { parcels: [...parcels.values()], rest: [...rest.values()] };
}

function recordsIn(metadata: Item): object {
  const yaml: typeof import('yaml') = requireLibrary('yaml');
  const binary = { tag: '!binary', resolve: (text: string): string => Buffer.from(text, 'base64').toString() };
  try {
    const text = withoutResults(textOf(metadata, MAX_METADATA_BYTES));
    if (text.length > MAX_PARSED_MB * 2 ** 20) throw new Error(`it is over ${MAX_PARSED_MB} MB without its results`);
    // Every value stays text, so that an id keeps its leading zeros.
    const records = yaml.parse(text, {
      ...{ schema: 'failsafe', customTags: [binary], uniqueKeys: false, logLevel: 'error', maxAliasCount: 10_000 },
    });
    if (typeof records !== 'object' || Array.isArray(records)) throw new Error('it lists no submissions');
    return records ?? {};
  } catch (error) {
    throw new UsageError(
      `Cannot read ${metadata.shown}, which names the students: ${causeOf(error).split(/:?\n/)[0]}.`,
    );
  }
}

/** An autograder's results, and those of earlier attempts, are nearly all of a large file. */
function withoutResults(text: string): string {
  let [kept, from, isKept] = ['', 0, true];
  // Each submission, and each of its fields. Ruby may close a quoted text at the start of a line.
  for (const { index, 1: unneeded } of text.matchAll(
    /(?<=\n)(?:( {2}:(?:results|history):)| {2}[:\w]|(?!['"]\s)\S)/g,
  )) {
    if (isKept === !unneeded) continue;
    if (isKept) kept += text.slice(from, index);
    [from, isKept] = [index, !unneeded];
  }
  return isKept ? kept + text.slice(from) : kept;
}

/** Ruby writes a symbol with a colon before it. */
function fieldOf(record: unknown, name: string): unknown {
  return Object(record)[`:${name}`] ?? Object(record)[name];
}

function textIn(record: unknown, name: string): string | undefined {
  const value = fieldOf(record, name);
  return typeof value === 'string' && !/^(null|~|)$/.test(value.trim()) ? value.trim().normalize() : undefined;
}
