import type { Item } from './items';
import { type Sorted, sortedBy } from './parcel';

/** The name, the mark, the user's id, then the attachment's id and name. Anonymous grading leaves the name out. */
const FILE = /^(?:(.+?)_)??(late_)?(\d+)_(?:\d+_(.+)|((?:text|link)\.html))$/i;
const ANONYMOUS = /^(late_)?anon_(late_)?([a-z\d]{5})_\d+_(.+)$/i;
const QUIZ = /^(\D+?)_?(\d+)_question_\d+_\d+_(.+)$/;
const LATE = 'Canvas marks it late';

export function fromCanvas(items: Item[]): Sorted {
  // Names like hw_1_2_alfa.js look the same, but Canvas gives each attachment an id of its own.
  const starts = items.flatMap(({ name }) => /^.*?\d+_\d+_/.exec(name) ?? []);
  if (starts.length > 1 && new Set(starts).size === 1 && !/\d{3}_$/.test(starts[0]))
    return { parcels: [], rest: items };
  return sortedBy(items, (item) => {
    const hidden = ANONYMOUS.exec(item.name);
    if (hidden) return { name: `anon_${hidden[3]}`, as: hidden[4], note: (hidden[1] ?? hidden[2]) && LATE };
    const quiz = QUIZ.exec(item.name);
    if (quiz) return { name: quiz[1], id: quiz[2], idFrom: 'canvas', as: quiz[3] };
    const [, name, late, id, file, entry] = FILE.exec(item.name) ?? [];
    if (id === undefined) return undefined;
    const as = file ?? entry.replace('text', 'onlinetext');
    return { name: name ?? id, id, idFrom: 'canvas', as, note: late && LATE };
  });
}
