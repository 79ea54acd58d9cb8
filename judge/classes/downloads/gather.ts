/** Copies one student's source files into a folder of their own, so that their imports reach those and no others. */
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { causeOf, codeOf, JudgeError } from '../../errors';
import { ZipAllowance } from '../../platform/zip';
import { MAX_SOURCE_BYTES } from '../../source/read-source';
import { HOUSEKEEPING, originalStem, sourceName, versionOf, withoutEnding, ZIP } from './file-kinds';
import { type Item, itemsIn, textOf, unpacked } from './items';
import { typedText } from './online-text';
import type { Parcel } from './parcel';

const MAX_ZIP_MB = 100;
const MAX_ZIP_DEPTH = 3;
const MAX_FILES = 10_000;
const MAX_SOURCE_MB = 8;
const CODE = /\bfunction\b[\s\w$*]{0,80}[(<]|\b(const|let|var)\s[^\n]{1,200}(=>|require\()|\bclass\s+\w+\s*[{<]/;

export interface OwnFile {
  /** From the student's folder. */
  path: string;
  shown: string;
  source: string;
  /** Why it has no source. */
  fault?: string;
  /** Its ending does not say that it is code. */
  isGuessed?: boolean;
}

export interface Gathered {
  root: string;
  files: OwnFile[];
  /** The further paths under which a file can be imported. */
  aliases: Map<string, OwnFile>;
  /** The names of the files that are not code. */
  others: string[];
  faults: string[];
}

export async function gather(parcel: Parcel, scratch: string): Promise<Gathered> {
  const own: Gathered = {
    root: mkdtempSync(join(scratch, 'student-')),
    files: [],
    aliases: new Map(),
    others: [],
    faults: [],
  };
  const zips = mkdtempSync(join(scratch, 'zips-'));
  const allowance = new ZipAllowance(MAX_ZIP_MB, MAX_FILES);
  let [seen, sourceBytes] = [0, 0];
  const isFull = (): boolean => seen > MAX_FILES || sourceBytes > MAX_SOURCE_MB * 2 ** 20;
  const keep = (file: OwnFile): void => {
    sourceBytes += file.source.length;
    // Two parts of one parcel may hold the same path.
    const path = existsSync(join(own.root, file.path)) ? posix.join(`${own.files.length}`, file.path) : file.path;
    if (file.fault === undefined) write(own.root, path, file.source);
    own.files.push({ ...file, path });
  };
  const visit = async (item: Item, as: string, home: Item, zipDepth: number): Promise<void> => {
    if (isFull()) return;
    seen++;
    try {
      if (item.isFolder) {
        for (const inner of itemsIn(item, home)) await visit(inner, posix.join(as, inner.name), home, zipDepth);
      } else if (ZIP.test(as)) {
        if (zipDepth === MAX_ZIP_DEPTH) throw new Error(`zips are nested more than ${MAX_ZIP_DEPTH} deep`);
        const folder = await unpacked(item, zips, allowance);
        await visit(folder, as.replace(ZIP, '').replace(/(^|\/)\.*$/, '$1zip'), folder, zipDepth + 1);
      } else {
        const file = ownFile(item, as);
        if (file) keep(file);
        else own.others.push(posix.basename(item.shown));
      }
    } catch (error) {
      // That is no fault of the student's, and would cost all who follow their marks.
      if (codeOf(error) === 'ENOSPC' || error instanceof JudgeError)
        throw new JudgeError(`Cannot unpack into ${scratch}: the disk is full.`);
      own.faults.push(
        `cannot read ${item.shown}: ${codeOf(error) === 'ENAMETOOLONG' ? 'its name is too long' : causeOf(error)}`,
      );
    }
  };
  for (const { item, as } of parcel.files) await visit(item, /^\.+$/.test(as) ? item.name : as, item, 0);
  rmSync(zips, { recursive: true, force: true });
  if (isFull()) {
    const fault = `it is more than ${MAX_FILES} files, or more than ${MAX_SOURCE_MB} MB of source`;
    return { ...own, files: [], others: [], faults: [fault] };
  }
  addAliases(own);
  return own;
}

function ownFile(item: Item, as: string): OwnFile | undefined {
  const { shown } = item;
  const path = sourceName(as);
  const name = posix.basename(as);
  if (path === undefined && item.fault !== undefined) throw new Error(item.fault);
  const isTyped = /^onlinetext\.html$/i.test(name);
  if (path === undefined && !isTyped && (!/^[^.]+(\.txt)?$/i.test(name) || HOUSEKEEPING.test(name))) return undefined;
  try {
    const text = textOf(item, MAX_SOURCE_BYTES);
    if (path !== undefined) return { path, shown, source: text };
    const source = isTyped ? typedText(text) : text;
    return CODE.test(source) ? { path: `${withoutEnding(as)}.ts`, shown, source, isGuessed: true } : undefined;
  } catch (error) {
    return path === undefined
      ? undefined
      : { path, shown, source: '', fault: `cannot read ${shown}: ${causeOf(error)}` };
  }
}

/** Canvas renames a helper that is handed in again to `helper-1.js`, and the solution still imports `./helper`. */
function addAliases({ root, files, aliases }: Gathered): void {
  for (const file of files.toSorted((a, b) => versionOf(b.path) - versionOf(a.path))) {
    const path = originalStem(file.path) + posix.extname(file.path);
    if (file.fault !== undefined || existsSync(join(root, path))) continue;
    write(root, path, file.source);
    aliases.set(path, file);
  }
}

function write(root: string, path: string, source: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), source);
}
