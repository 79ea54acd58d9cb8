/** Finds the function or class to call, once the file has run. See the head of realm.ts for why it is written so. */
import type { Entry } from '../../../source/find-entry';

const { apply, construct } = Reflect;
const { keys, getOwnPropertyNames, getPrototypeOf } = Object;
const { toString: sourceOf } = Function.prototype;
const { startsWith, toLowerCase, replaceAll } = String.prototype;

type Fields = Record<string, unknown>;

export interface Found {
  entry: unknown;
  /** What `this` is in a call. */
  owner: unknown;
}

function isClass(value: unknown): boolean {
  return typeof value === 'function' && apply(startsWith, apply(sourceOf, value, []), ['class']);
}

function plain(name: string): string {
  return apply(replaceAll, apply(replaceAll, apply(toLowerCase, name, []), ['-', '']), ['_', '']);
}

function search(exports: unknown, names: string[], orOnly: boolean, wantsClass: boolean): Found | undefined {
  const fits = (value: unknown): boolean => typeof value === 'function' && (wantsClass || !isClass(value));
  const holders = [exports, (exports as Fields | null)?.default];
  if (!wantsClass && isClass(holders[1] ?? exports))
    holders[2] = construct((holders[1] ?? exports) as new () => object, []);
  const members: (Found & { key: string })[] = [];
  for (let i = 0; i < holders.length; i++) {
    const owner = holders[i] as Fields;
    if (typeof owner !== 'function' && (typeof owner !== 'object' || owner === null)) continue;
    const above = getPrototypeOf(owner);
    const lists = [
      isClass(owner) ? getOwnPropertyNames(owner) : keys(owner),
      above && isClass(above.constructor) ? getOwnPropertyNames(above) : [],
    ];
    for (let list = 0; list < 2; list++) {
      for (let k = 0; k < lists[list].length; k++) {
        const key = lists[list][k];
        if (key !== 'constructor' && fits(owner[key])) members[members.length] = { key, owner, entry: owner[key] };
      }
    }
  }
  for (let n = 0; n < names.length; n++) {
    for (let i = 0; i < members.length; i++) if (plain(members[i].key) === plain(names[n])) return members[i];
    if (fits((globalThis as Fields)[names[n]])) return { entry: (globalThis as Fields)[names[n]], owner: undefined };
  }
  if (!orOnly) return undefined;
  return fits(exports) ? { entry: exports, owner: undefined } : members.length === 1 ? members[0] : undefined;
}

/** `local` reads a top-level name of the file. */
export function entryAt(
  place: Entry,
  exports: unknown,
  local: (name: string) => unknown,
  wantsClass: boolean,
): Found | undefined {
  if ('search' in place) return search(exports, place.search, place.orOnly, wantsClass);
  let entry = place.local === null ? exports : local(place.local);
  if (place.ofInstance && typeof entry === 'function') entry = construct(entry, []);
  let owner: unknown;
  for (let i = 0; i < place.path.length; i++) {
    owner = entry;
    entry = (owner as Fields | undefined)?.[place.path[i]];
  }
  return typeof entry === 'function' && (wantsClass || !isClass(entry)) ? { entry, owner } : undefined;
}
