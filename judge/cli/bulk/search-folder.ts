/** Which files in a folder are solutions. What could be mistaken for one is named, and never dropped in silence. */
import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import type { FileOptions } from '../../formats/solution-file';
import { collectImports } from '../../source/collect-imports';
import { SOURCE_ENDING } from '../../source/file-names';
import { readSource } from '../../source/read-source';
import type { Found } from './found';
import { problemAt, problemNamed } from './names-problem';
import { oneFileOfEachProject } from './projects';

const NEVER_SOLUTIONS = /^\.|^node_modules$|\.d\.[cm]?ts$|\.(md|map)$|~$/i;
const TEST_OR_SETTINGS = /\.(test|spec|bench|config)\.[cm]?[jt]s$/i;
const ANY_ENDINGS = /(\.[a-z]\w{0,7})+$/i;
const SCRIPT = /^#!.*\b(node|deno|bun|tsx)\b|^(?!#!)[\s\S]*?(\bfunction\s+[\w$]+\s*\(|\bconst\s[^\n]{1,200}=>)/;

export async function searchFolder(
  top: string,
  catalogue: Catalogue,
  options: FileOptions & { authorFrom?: string },
): Promise<Found> {
  const found: Found = { files: [], leftOut: [], folders: [] };
  const leaveOut = (file: string, reason: string): void => void found.leftOut.push({ file, reason });
  const visit = (folder: string): void => {
    found.folders.push(folder);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      found.files.push({ file: folder, under: top, fault: `Cannot read ${folder}: ${causeOf(error)}.` });
      return;
    }
    for (const entry of entries.filter(({ name }) => !NEVER_SOLUTIONS.test(name)).sort(byName)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && holdsProblem(path)) leaveOut(path, 'it defines a problem');
      else if (entry.isDirectory()) visit(path);
      else if (entry.isSymbolicLink() && leadsToFolder(path)) leaveOut(path, 'it is a link to a folder');
      else if (TEST_OR_SETTINGS.test(entry.name)) leaveOut(path, 'it holds tests or settings');
      else if (isSource(path, catalogue)) found.files.push({ file: path, under: top });
      else if (problemNamed(entry.name.replace(ANY_ENDINGS, ''), catalogue))
        leaveOut(path, 'it is not TypeScript or JavaScript');
    }
  };
  visit(top);
  const importers = importersOf(found, catalogue, options);
  for (const [file, importer] of importers) leaveOut(file, `it is imported by ${importer}`);
  found.files = found.files.filter(({ file }) => !importers.has(file));
  if (found.files.length === 0)
    found.files.push({ file: top, under: top, fault: `There are no solution files in ${top}.` });
  // Where each file is one author's, a file that is named like the solution is an author's too.
  return options.authorFrom === 'file' ? found : oneFileOfEachProject(found, catalogue, options.problem);
}

/** The same on every machine, whatever its locale, and with 2 before 10. */
function byName(a: Dirent, b: Dirent): number {
  const key = ({ name }: Dirent): string =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'))}\0${name}`;
  return key(a) < key(b) ? -1 : 1;
}

function holdsProblem(folder: string): boolean {
  return ['problem.ts', 'reference.ts'].every((name) => existsSync(join(folder, name)));
}

function leadsToFolder(link: string): boolean {
  return existsSync(link) && statSync(link).isDirectory();
}

function sourceAt(file: string): string {
  try {
    return readSource(file);
  } catch {
    // If it is a solution, this is told when its turn comes.
    return '';
  }
}

/** A file with no ending is one if it is named for a problem, or reads as a script and is no README or LICENSE. */
function isSource(file: string, catalogue: Catalogue): boolean {
  const name = basename(file);
  if (ANY_ENDINGS.test(name)) return SOURCE_ENDING.test(name);
  return problemNamed(name, catalogue) !== undefined || (!/^[A-Z]+$/.test(name) && SCRIPT.test(sourceAt(file)));
}

/** For each file that is only a part of another solution, that solution. */
function importersOf({ files }: Found, catalogue: Catalogue, options: FileOptions): Map<string, string> {
  const byPath = new Map(files.map(({ file }) => [resolve(file), file]));
  const standsAlone = (name: string): boolean =>
    name.replace(SOURCE_ENDING, '').toLowerCase() === 'solution' || problemNamed(name, catalogue) !== undefined;
  const importers = new Map<string, string>();
  for (const [path, file] of byPath) {
    // Of files that import each other, the first stays a solution.
    if (importers.has(file)) continue;
    const scope = { file: path, root: resolve(options.root ?? dirname(file)), problemFolders: catalogue.folders };
    const parts = Object.keys(collectImports(sourceAt(file), scope).imports);
    if (parts.length === 0 || !(options.problem ?? problemAt(file, catalogue))) continue;
    for (const part of parts.map((part) => byPath.get(resolve(dirname(path), part)))) {
      if (part !== undefined && part !== file && !standsAlone(basename(part))) importers.set(part, file);
    }
  }
  return importers;
}
