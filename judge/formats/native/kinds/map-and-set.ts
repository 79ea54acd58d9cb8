import { literal } from '../../../values/literal';
import { canonical } from '../canonical';
import { list, tuple } from './collections';
import { type Kind, type LengthOptions, lengthsOf, lengthWords } from './kind';
import { hasParts } from './type-text';

function checkKey(maker: string, { type }: Kind): void {
  if (hasParts(type))
    throw new TypeError(`${maker}() cannot be keyed by ${type}, as equal objects would be different keys`);
}

/** A Set. It is written as the list of its items, whose order does not count in a result. */
export function set<T>(item: Kind<T>, options: LengthOptions = {}): Kind<T[]> {
  const items = list(item, { ...options, distinct: true });
  checkKey('set', item);
  return {
    ...items,
    type: `Set<${item.type}>`,
    form: { is: 'set', item: null },
    describe: (name) => [
      `${name} is a Set of ${lengthWords(lengthsOf(options), 'item')}`,
      ...item.describe(`each item of ${name}`),
    ],
  };
}

/** A Map. It is written as the list of its entries, whose order does not count in a result. */
export function map<Key, T>(key: Kind<Key>, item: Kind<T>, options: LengthOptions = {}): Kind<[Key, T][]> {
  const entry = tuple(key, item) as Kind<[Key, T]>;
  const [entries, keys] = [list(entry, options), list(key, { ...options, distinct: true })];
  checkKey('map', key);
  return {
    ...entries,
    type: `Map<${key.type}, ${item.type}>`,
    form: { is: 'map', item: entry.form ?? null },
    fault(value) {
      const seen = new Set<string>();
      const fault = entries.fault(value);
      const twice = fault
        ? undefined
        : (value as [Key, T][]).find(([name]) => seen.size === seen.add(canonical(name)).size);
      return twice ? ` has the key ${literal(twice[0], 40)} twice` : fault;
    },
    describe: (name) => [
      `${name} is a Map of ${lengthWords(lengthsOf(options), 'key')}`,
      ...key.describe(`each key of ${name}`),
      ...item.describe(`each value of ${name}`),
    ],
    arbitrary: (fc, scale) =>
      keys
        .arbitrary(fc, scale)
        .chain((names) =>
          fc.tuple(
            ...names.map((name) =>
              entry
                .arbitrary(fc, { ...scale, length: Math.min(scale.length, 4) })
                .map(([, value]): [Key, T] => [name, value]),
            ),
          ),
        ),
    boundary: (end, spare) => keys.boundary(end, spare).map((name) => [name, item.boundary(end, spare)]),
    make: ({ make }) => make(keys).map((name) => [name, make(item, { size: 4 })]),
  };
}
