/** Under `--author-from`, those who have a folder or a file and no solution in it. */
import { basename, dirname, join, relative, sep } from 'node:path';
import { HOUSEKEEPING, withoutEnding } from '../../classes/downloads/file-kinds';
import type { Catalogue } from '../../formats/catalogue';
import { entriesIn, isWithin } from '../../platform/paths';
import { SOURCE_ENDING } from '../../source/file-names';
import { type AuthorOptions, authorOf } from './author-from';
import type { Found, FoundFile } from './found';
import { problemNamed } from './names-problem';

export function withAbsentAuthors(found: Found, top: string, catalogue: Catalogue, options: AuthorOptions): Found {
  // An unreadable folder is its own author's, and not that of the folder around it.
  const present = found.files
    .filter(({ file }) => file !== top)
    .map((item) =>
      item.fault
        ? { ...item, author: authorOf({ ...item, file: join(item.file, basename(item.file)) }, catalogue, options) }
        : item,
    );
  const authors = new Set(present.map((item) => authorOf(item, catalogue, options)));
  const absent: FoundFile[] = [];
  const add = (file: string, author: string, fault: string): void => {
    if (!authors.has(author)) absent.push({ file, under: top, author, fault });
    authors.add(author);
  };
  if (options.authorFrom === 'file') {
    for (const folder of found.folders)
      for (const entry of entriesIn(folder)) {
        const [{ name }, file] = [entry, join(folder, entry.name)];
        if (entry.isDirectory() || name.startsWith('.') || HOUSEKEEPING.test(name) || SOURCE_ENDING.test(name))
          continue;
        add(file, withoutEnding(name), `${file} is not TypeScript or JavaScript.`);
      }
  } else {
    const links = found.leftOut.filter(({ reason }) => reason.includes('link to a folder')).map(({ file }) => file);
    const isProblem = (name: string): boolean => problemNamed(name, catalogue) !== undefined;
    for (const folder of [...found.folders.slice(1), ...links]) {
      const around = relative(top, dirname(folder)).split(sep).filter(Boolean);
      const holdsAuthors = isProblem(basename(folder)) && found.folders.some((other) => dirname(other) === folder);
      if (!around.every(isProblem) || holdsAuthors || present.some(({ file }) => isWithin(folder, file))) continue;
      // Beside a solution, a folder is a part of that author's project.
      if (around.length > 0 && present.some(({ file }) => dirname(file) === dirname(folder))) continue;
      add(folder, basename(folder), `There are no solution files in ${folder}.`);
    }
  }
  return present.length + absent.length === 0 ? found : { ...found, files: [...present, ...absent] };
}
