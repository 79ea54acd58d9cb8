import type { Item } from './items';
import { type Sorted, sortedBy } from './parcel';

/** A person's or group's name and id, the plugin, and without folders the file's name. Only the name is translated. */
const ENTRY = /^(.+?)(?:_(\d+))?_assignsubmission_[a-z\d]+(?:_(.*))?$/;

export function fromMoodle(items: Item[]): Sorted {
  return sortedBy(items, (item) => {
    const [, name, id, as = ''] = ENTRY.exec(item.name) ?? [];
    if (name === undefined) return undefined;
    return { name, ...(id && { id, idFrom: 'moodle' }), as: as || (item.isFolder ? '' : item.name) };
  });
}
