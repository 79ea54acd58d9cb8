/** From what a course system hands out to each student's solutions. docs/grading.md has the rules. */
import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { causeOf, UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import { openSolution } from '../../formats/solution-file';
import { ZipAllowance } from '../../platform/zip';
import type { SolutionFile } from '../../source/submitted-files';
import type { Assignment } from '../assignment';
import { byName, NOTHING_HANDED_IN } from '../gradebook';
import { labelsOf } from '../labels';
import { chooseSolutions, listOf } from './choose';
import { findParcels } from './find-parcels';
import { gather } from './gather';
import { type Item, unpacked } from './items';
import type { Enrolled, Parcel } from './parcel';
import { type Wanted, wantedFor } from './wanted';

export interface FoundSolution {
  solution: SolutionFile;
  note?: string;
  submittedAt: string | null;
}

export interface HandIn extends Enrolled {
  problems: Record<string, FoundSolution | { reason: string }>;
}

const MAX_DOWNLOAD_MB = 2048;
const MAX_DOWNLOAD_FILES = 200_000;

export function downloadAllowance(): ZipAllowance {
  return new ZipAllowance(MAX_DOWNLOAD_MB, MAX_DOWNLOAD_FILES);
}

/** Lends `work` the students, by name. Their files are gone once it ends. `warn` is told of each file that is nobody's. */
export async function withDownload<T>(
  path: string,
  assignment: Assignment,
  catalogue: Catalogue,
  work: (students: HandIn[]) => Promise<T>,
  warn: (message: string) => void = console.error,
): Promise<T> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tsjudge-download-')));
  const cleanUp = (): void => rmSync(scratch, { recursive: true, force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', onSignal).once('SIGTERM', onSignal);
  try {
    const allowance = downloadAllowance();
    const unpack = (zip: Item): Promise<Item> => unpacked(zip, scratch, allowance);
    const top = await opened(path, unpack);
    const wanted = await Promise.all(assignment.problems.map(wantedFor));
    const [problems, stems] = [wanted.map(({ ref }) => ref.id), wanted.flatMap(({ names }) => names)];
    const parcels = await findParcels(top, { problems, stems, unpack, warn });
    if (parcels.length === 0) throw new UsageError(`There is no student's work in ${path}.`);
    parcels.sort((a, b) => byName(a.person, b.person));
    const authors = labelsOf(parcels.map(({ person }) => person));
    const students: HandIn[] = [];
    for (const [i, parcel] of parcels.entries())
      students.push(await handInOf(parcel, authors[i], wanted, catalogue, scratch));
    return await work(students);
  } finally {
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
    cleanUp();
  }
}

async function opened(path: string, unpack: (zip: Item) => Promise<Item>): Promise<Item> {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory() && !stats.isFile()) throw new Error('it is neither a folder nor a zip file');
    const item = { name: basename(path), shown: '', path: Buffer.from(path), isFolder: stats.isDirectory() };
    return item.isFolder ? item : await unpack(item);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

async function handInOf(
  parcel: Parcel,
  author: string,
  wanted: Wanted[],
  catalogue: Catalogue,
  scratch: string,
): Promise<HandIn> {
  const { person, submittedAt } = parcel;
  const own = await gather(parcel, scratch);
  const known = new Map<string, boolean>();
  const isProblem = (name: string): boolean =>
    known.get(name) ?? Boolean(known.set(name, Boolean(catalogue.find(name))).get(name));
  const faults = [...own.faults, ...own.files.flatMap(({ fault }) => fault ?? [])];
  const problems = chooseSolutions(own, wanted, isProblem).map((choice, i): [string, HandIn['problems'][string]] => {
    const { id, folder } = wanted[i].ref;
    const remarks = (first?: string): string =>
      [
        first,
        listOf(
          faults.filter((fault) => fault !== first),
          '; ',
        ),
        ...parcel.notes,
      ]
        .filter(Boolean)
        .join('; ');
    if ('reason' in choice)
      return [
        id,
        { reason: remarks(choice.reason === NOTHING_HANDED_IN && faults.length > 0 ? undefined : choice.reason) },
      ];
    const problem = catalogue.find(id)?.folder === folder ? id : folder;
    const { submission, scope } = openSolution(join(own.root, choice.file.path), catalogue, {
      problem,
      author,
      root: own.root,
    });
    const solution = {
      scope,
      submission: { ...submission, file: choice.file.shown, ...(submittedAt && { submittedAt }) },
    };
    return [id, { solution, note: remarks(choice.note) || undefined, submittedAt: submittedAt ?? null }];
  });
  return { ...person, problems: Object.fromEntries(problems) };
}
