import type { Form } from '../../../values/forms';
import { literal } from '../../../values/literal';
import { isFields, isIdentifier, stepTo } from '../../../values/shape';
import { canonical } from '../canonical';
import {
  clamped,
  drawnLengths,
  type Kind,
  type LengthOptions,
  lengthFault,
  lengthsOf,
  lengthWords,
  type Making,
  madeOf,
  type Scale,
  type Sizes,
  type ValueOf,
  wrongType,
} from './kind';
import { arrayType, hasParts } from './type-text';

export interface ListOptions extends LengthOptions {
  /** No two items are equal. */
  distinct?: boolean;
  /** No number or text is less than the one before it. With `distinct`, the items strictly rise. */
  sorted?: boolean;
}

/** Lists inside lists stay short, or a small case would hold thousands of values. */
function inside(scale: Scale): Scale {
  return { ...scale, length: Math.min(scale.length, Math.max(3, Math.min(6, Math.ceil(scale.length / 3)))) };
}

function identityOf(item: unknown): unknown {
  return typeof item === 'number' ? item : canonical(item);
}

function ascending<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function orderFault(items: unknown[], { distinct, sorted }: ListOptions): string | undefined {
  const descent = sorted ? items.findIndex((item, i) => i > 0 && ascending(items[i - 1], item) > 0) : -1;
  if (descent >= 0) return ` is not sorted: ${literal(items[descent], 40)} follows ${literal(items[descent - 1], 40)}`;
  if (!distinct) return undefined;
  const seen = new Set<unknown>();
  const repeat = items.findIndex((item) => seen.size === seen.add(identityOf(item)).size);
  return repeat < 0 ? undefined : ` holds ${literal(items[repeat], 40)} twice, but its items must be distinct`;
}

/** Up to `count` different values at one end: numbers step inward, and the rest grow longer. */
function differentBoundaries<T>(kind: Kind<T>, end: 'least' | 'greatest', spare: number, count: number): T[] {
  const first = kind.boundary(end, spare);
  const values = Array.from({ length: count }, (_, i) =>
    typeof first === 'number' ? ((end === 'least' ? first + i : first - i) as T) : kind.boundary(end, spare + i),
  );
  return [...new Map(values.filter((value) => !kind.fault(value)).map((value) => [identityOf(value), value])).values()];
}

/** The first index letter that a name does not use yet. */
function indexIn(name: string): string {
  return [...'ijklm'].find((letter) => !name.includes(`[${letter}]`)) ?? 'n';
}

/** The items of a list. Those of a recursive kind share its size among them, and others stay small. */
function madeItems<T>(item: Kind<T>, sizes: Sizes, distinct: boolean, { size, manner, random, make }: Making): T[] {
  const length = clamped(item.recurs ? Math.min(size - 1, random.int(2, 5)) : size, sizes);
  const next = (): T =>
    make(item, {
      size: item.recurs ? Math.floor((size - 1) / length) : random.int(1, distinct ? 12 : 8),
      manner: distinct || manner !== 'few values' ? 'random' : manner,
    });
  if (!distinct) return Array.from({ length }, next);
  const different = new Map<unknown, T>();
  for (let tries = 30 * length; different.size < length && tries > 0; tries--) {
    const value = next();
    different.set(identityOf(value), value);
  }
  return [...different.values()];
}

/** The values of a tuple's or an object's parts. */
function madeParts(kinds: readonly Kind[], { size, make }: Making): unknown[] {
  const recurring = kinds.filter(({ recurs }) => recurs);
  let share = 0;
  return kinds.map((kind) => {
    if (!kind.recurs) return make(kind, { size: recurring.length > 0 ? 3 : size });
    // A list counts its holder as one of the size, so it is handed that one too.
    return make(kind, { size: Math.floor((size - 1 + share++) / recurring.length) + Number(kind.sizes !== undefined) });
  });
}

function partsForm(entries: [string | number, Kind][]): Form {
  return { is: 'parts', parts: Object.fromEntries(entries.map(([key, { form = null }]) => [key, form])) };
}

/** An array of items of one kind. */
export function list<T>(item: Kind<T>, options: ListOptions = {}): Kind<T[]> {
  const inherited = madeOf('list', [item], () => ({ is: 'array', item: item.form ?? null }));
  const { distinct = false, sorted } = options;
  if (sorted && hasParts(item.type)) {
    throw new RangeError(`a list of ${item.type} cannot be "sorted"; state its order as a rule`);
  }
  const sizes = lengthsOf(options);
  const order = (distinct ? ', all different' : '') + (sorted ? ', in ascending order' : '');
  return {
    ...inherited,
    make(making) {
      const [items, { manner }] = [madeItems(item, sizes, distinct, making), making];
      if (sorted || (/scending/.test(manner) && !hasParts(item.type))) items.sort(ascending);
      return manner === 'descending' && !sorted ? items.reverse() : items;
    },
    *smaller(items) {
      for (const [i, value] of item.smaller ? items.entries() : [])
        for (const less of item.smaller?.(value) ?? []) yield items.with(i, less);
    },
    type: arrayType(item.type),
    sizes,
    fault(value) {
      if (!Array.isArray(value)) return wrongType(value, 'an array');
      for (let i = 0; i < value.length; i++) {
        const fault = item.fault(value[i]);
        if (fault) return `[${i}]${fault}`;
      }
      return lengthFault(value.length, sizes) ?? orderFault(value, options);
    },
    describe: (name) => [
      `${name} has ${lengthWords(sizes, 'item')}${order}`,
      ...item.describe(`${name}[${indexIn(name)}]`),
    ],
    arbitrary(fc, scale) {
      const lengths = drawnLengths(sizes, scale);
      const width = distinct ? Math.max(scale.width, lengths.maxLength + 1) : scale.width;
      const items = item.arbitrary(fc, inside({ ...scale, width }));
      const lists = distinct ? fc.uniqueArray(items, { ...lengths, selector: identityOf }) : fc.array(items, lengths);
      return sorted ? lists.map((values) => [...values].sort(ascending)) : lists;
    },
    boundary(end, spare) {
      const length = Math.min(sizes.min + spare, sizes.max);
      const values = distinct
        ? differentBoundaries(item, end, spare, length)
        : Array.from({ length }, () => item.boundary(end, spare));
      return sorted ? values.sort(ascending) : values;
    },
  };
}

/** An array of fixed length, with a kind for each position. */
export function tuple<const K extends readonly Kind[]>(...kinds: K): Kind<{ -readonly [I in keyof K]: ValueOf<K[I]> }> {
  const kind: Kind<unknown[]> = {
    ...madeOf('tuple', kinds, () => partsForm([...kinds.entries()])),
    make: (making) => madeParts(kinds, making),
    type: `[${kinds.map(({ type }) => type).join(', ')}]`,
    fault(value) {
      if (!Array.isArray(value)) return wrongType(value, 'an array');
      if (value.length !== kinds.length) return ` has length ${value.length}, not ${kinds.length}`;
      for (let i = 0; i < kinds.length; i++) {
        const fault = kinds[i].fault(value[i]);
        if (fault) return `[${i}]${fault}`;
      }
      return undefined;
    },
    describe: (name) => kinds.flatMap((member, i) => member.describe(`${name}[${i}]`)),
    arbitrary: (fc, scale) => fc.tuple(...kinds.map((member) => member.arbitrary(fc, scale))),
    boundary: (end, spare) => kinds.map((member) => member.boundary(end, spare)),
  };
  return kind as Kind<never>;
}

/** An object with exactly these fields. */
export function object<F extends Record<string, Kind>>(fields: F): Kind<{ [Name in keyof F]: ValueOf<F[Name]> }> {
  const entries = Object.entries(fields);
  const withValues = (values: unknown[]): object => Object.fromEntries(entries.map(([key], i) => [key, values[i]]));
  const kind: Kind<object> = {
    ...madeOf('object', Object.values(fields), () => partsForm(entries)),
    make: (making) => withValues(madeParts(Object.values(fields), making)),
    type: `{ ${entries.map(([key, { type }]) => `${isIdentifier(key) ? key : literal(key)}: ${type}`).join('; ')} }`,
    fault(value) {
      if (!isFields(value)) return wrongType(value, 'an object');
      for (const [key, field] of entries) {
        const fault = Object.hasOwn(value, key) ? field.fault(value[key]) : ' is missing';
        if (fault) return stepTo(key) + fault;
      }
      const extra = Object.keys(value).find((key) => !Object.hasOwn(fields, key));
      return extra === undefined ? undefined : ` has the unknown field ${literal(extra, 40)}`;
    },
    describe: (name) => entries.flatMap(([key, field]) => field.describe(name + stepTo(key))),
    arbitrary: (fc, scale) => fc.tuple(...entries.map(([, field]) => field.arbitrary(fc, scale))).map(withValues),
    boundary: (end, spare) => withValues(entries.map(([, field]) => field.boundary(end, spare))),
  };
  return kind as Kind<never>;
}

/** An object used as a dictionary. Lengths count its keys, among which `__proto__` is one like any other. */
export function record<T>(key: Kind<string>, item: Kind<T>, options: LengthOptions = {}): Kind<Record<string, T>> {
  const sizes = lengthsOf(options);
  return {
    ...madeOf('record', [key, item], () => ({ is: 'record', item: item.form ?? null })),
    make(making) {
      const values = madeItems(item, sizes, false, making);
      const names = madeItems(key, sizes, true, { ...making, size: values.length });
      return Object.fromEntries(names.map((name, i) => [name, values[i]]));
    },
    type: `Record<string, ${item.type}>`,
    sizes,
    fault(value) {
      if (!isFields(value)) return wrongType(value, 'an object');
      const names = Object.keys(value);
      for (const name of names) {
        const keyFault = key.fault(name);
        if (keyFault) return `'s key ${literal(name, 40)}${keyFault}`;
        const fault = item.fault(value[name]);
        if (fault) return stepTo(name) + fault;
      }
      return lengthFault(names.length, sizes, 'key');
    },
    describe: (name) => [
      `${name} has ${lengthWords(sizes, 'key')}`,
      ...key.describe(`each key of ${name}`),
      ...item.describe(`${name}[key]`),
    ],
    arbitrary(fc, scale) {
      const entry = fc.tuple(key.arbitrary(fc, inside(scale)), item.arbitrary(fc, inside(scale)));
      return fc
        .uniqueArray(entry, { ...drawnLengths(sizes, scale), selector: ([name]) => name })
        .map(Object.fromEntries);
    },
    boundary(end, spare) {
      const length = Math.min(sizes.min + spare, sizes.max);
      return Object.fromEntries(Array.from({ length }, (_, i) => [key.boundary(end, i), item.boundary(end, spare)]));
    },
  };
}
