/** A folder, a zip or a file for each student, named as they are. Cloned repositories are such folders. */
import { posix } from 'node:path';
import { plainName } from '../../source/plain-name';
import { HOUSEKEEPING, sourceName, withoutEnding, ZIP } from './file-kinds';
import type { Item } from './items';
import { type Sorted, sortedBy } from './parcel';

/** `under` gives the problem's folder for an item that lies in one. */
export function fromPlain(items: Item[], problems: string[], under?: Map<Item, string>): Sorted {
  return sortedBy(items, (item) => {
    if (!item.isFolder && HOUSEKEEPING.test(item.name)) return undefined;
    const folder = under?.get(item) ?? '';
    if (item.isFolder) return { name: item.name, as: folder };
    const stem = withoutEnding(item.name);
    const { name, problem } = folder ? { name: stem, problem: folder } : split(stem, problems);
    // The student's own name must not be taken for a problem's.
    const ending = (sourceName(item.name) ?? item.name).slice(stem.length);
    return { name, as: posix.join(folder, `${problem ?? (ZIP.test(ending) ? 'work' : 'solution')}${ending}`) };
  });
}

/** As in `alfa_fish` and `fish-alfa`. */
function split(stem: string, problems: string[]): { name: string; problem?: string } {
  const cuts = Array.from(stem.matchAll(/[\s_.-]+/g), ({ 0: gap, index }) => [
    stem.slice(0, index),
    stem.slice(index + gap.length),
  ]);
  for (const [name, part] of [...cuts, ...cuts.toReversed().map((cut) => cut.toReversed())]) {
    const problem = problems.find((id) => plainName(id) === plainName(part));
    if (problem && name) return { name, problem };
  }
  return { name: stem };
}
