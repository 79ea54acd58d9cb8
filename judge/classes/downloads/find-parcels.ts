/** Tells what kind of download a folder is, and whose each of its files is. */
import { causeOf, UsageError } from '../../errors';
import { TEST_ENDING } from '../../source/file-names';
import { plainName } from '../../source/plain-name';
import { fromBlackboard } from './blackboard';
import { fromCanvas } from './canvas';
import { HOUSEKEEPING, originalStem, sourceName, USUAL_STEM, ZIP } from './file-kinds';
import { fromGradescope } from './gradescope';
import { type Item, itemsIn } from './items';
import { fromMoodle } from './moodle';
import type { Parcel, Sorted } from './parcel';
import { fromPlain } from './plain';

/** Canvas is last, as its names are the least distinctive. */
const SYSTEMS = [fromGradescope, fromMoodle, fromBlackboard, fromCanvas];
const MAX_WRAPPERS = 8;

export interface Search {
  /** The ids of the problems, and the stems of the files that they ask for. */
  problems: string[];
  stems: string[];
  unpack(zip: Item): Promise<Item>;
  warn(message: string): void;
}

export async function findParcels(top: Item, search: Search, depth = 0): Promise<Parcel[]> {
  const items = listed(top);
  const leaveOut = (rest: Item[]): void => {
    for (const { shown } of rest) search.warn(`Left out ${shown}: it is no student's work, by its name.`);
  };
  const system = bySystem(items);
  if (system) {
    const mayBeWork = ({ name, isFolder }: Item): boolean => isFolder || ZIP.test(name) || Boolean(sourceName(name));
    const strays = fromPlain(system.rest.filter(mayBeWork), search.problems);
    for (const { files, notes } of strays.parcels)
      notes.push(`${files[0].item.shown} is not named like the rest, so it has a row of its own`);
    leaveOut([...system.rest.filter((item) => !mayBeWork(item)), ...strays.rest]);
    return [...system.parcels, ...strays.parcels];
  }
  const work = items.filter(({ name, isFolder }) => isFolder || !HOUSEKEEPING.test(name));
  leaveOut(items.filter((item) => !work.includes(item)));
  if (work.length === 1 && depth < MAX_WRAPPERS) {
    // A zip that does not unpack is taken for a student's, whose row gives the reason.
    const inner =
      ZIP.test(work[0].name) && !work[0].isFolder ? await search.unpack(work[0]).catch(() => work[0]) : work[0];
    if (holdsClass(inner, search)) return findParcels(inner, search, depth + 1);
  }
  const problemOf = (item: Item): string | undefined => problemFolder(item, search);
  if (work.length > 0 && work.every(problemOf) && !work.every((item) => isOnePersons(contents(item), search))) {
    const under = new Map(
      work.flatMap((folder) => listed(folder).map((item): [Item, string] => [item, problemOf(folder) as string])),
    );
    const { parcels, rest } = fromPlain([...under.keys()], search.problems, under);
    leaveOut(rest);
    return parcels;
  }
  // Such as one download for each section of a course.
  const downloads = work.filter((item) => depth < MAX_WRAPPERS && isWholeDownload(item));
  const { parcels } = fromPlain(
    work.filter((item) => !downloads.includes(item)),
    search.problems,
  );
  for (const item of downloads) parcels.push(...(await findParcels(item, search, depth + 1)));
  return parcels;
}

function bySystem(items: Item[]): Sorted | undefined {
  const fitting = SYSTEMS.map((system) => system(items)).filter(({ parcels }) => parcels.length > 0);
  // A student may give one file a name like those of another system.
  return fitting.sort((a, b) => a.rest.length - b.rest.length)[0];
}

/** Files that a student keeps, such as data_1_2_in.txt, must not pass for a class. */
function isWholeDownload(item: Item): boolean {
  const items = contents(item);
  const sorted = bySystem(items);
  const holdsCode = sorted?.parcels.some(({ files }) =>
    files.some(({ item }) => item.isFolder || ZIP.test(item.name) || sourceName(item.name)),
  );
  return Boolean(sorted && holdsCode && sorted.parcels.length > Math.max(1, sorted.rest.length));
}

function listed(folder: Item): Item[] {
  try {
    return itemsIn(folder);
  } catch (error) {
    throw new UsageError(`Cannot read ${folder.shown || 'the download'}: ${causeOf(error)}.`);
  }
}

function contents(item: Item): Item[] {
  try {
    return item.isFolder ? itemsIn(item) : [];
  } catch {
    // Its student's row tells why.
    return [];
  }
}

function problemFolder({ name, isFolder }: Item, { problems }: Search): string | undefined {
  return isFolder ? problems.find((id) => plainName(id) === plainName(name)) : undefined;
}

/** Whether the only item is a wrapper, and not the work of a class of one. */
function holdsClass(item: Item, search: Search): boolean {
  const items = contents(item);
  if (bySystem(items)) return true;
  const work = items.filter(({ name, isFolder }) => isFolder || !HOUSEKEEPING.test(name));
  if (work.length === 0 || (work.length === 1 && !work[0].isFolder && !ZIP.test(work[0].name))) return false;
  if (work.every((inner) => problemFolder(inner, search)))
    return !work.every((inner) => isOnePersons(contents(inner), search));
  const people = work.filter((inner) => inner.isFolder && !PROJECT_FOLDER.test(inner.name));
  return people.length > 1 || !isOnePersons(work, search);
}

const PROJECT_FOLDER = /^(src|lib|dist|build|out|tests?|__tests__|coverage|docs)$/i;

/** One file that is named like a solution, among many that are not, is a student who has such a name. */
function isOnePersons(items: Item[], { stems }: Search): boolean {
  if (items.some(({ name, isFolder }) => isFolder && name === 'src')) return true;
  const files = items.filter(
    ({ name }) => (sourceName(name) || ZIP.test(name)) && !TEST_ENDING.test(name) && !HOUSEKEEPING.test(name),
  );
  const named = files
    .map(({ name }) => originalStem(name))
    .filter((stem) => USUAL_STEM.test(stem) || stems.includes(plainName(stem)));
  return named.length > 0 && 2 * named.length >= files.length;
}
