import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Catalogue } from '../../formats/catalogue';
import type { FileOptions } from '../../formats/solution-file';
import type { Found } from './found';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files behind the paths given to `submit`, in a fixed order. A file that is named is always among them. */
export async function findFiles(
  paths: string[],
  catalogue: Catalogue,
  options: FileOptions & { authorFrom?: string },
): Promise<Found> {
  const found: Found = { files: [], leftOut: [], folders: [] };
  const taken = new Set(paths.filter((path) => !isFolder(path)).map((path) => resolve(path)));
  for (const path of paths) {
    if (!isFolder(path)) {
      found.files.push({ file: path, under: dirname(path) });
      continue;
    }
    const { searchFolder } = await import('./search-folder');
    const searched = await searchFolder(path, catalogue, options);
    const { files, leftOut, folders } = options.authorFrom
      ? (await import('./absent-authors')).withAbsentAuthors(searched, path, catalogue, options)
      : searched;
    for (const item of files) if (!taken.has(resolve(item.file))) found.files.push(item);
    for (const item of leftOut) if (!taken.has(resolve(item.file))) found.leftOut.push(item);
    for (const { file } of [...files, ...leftOut]) taken.add(resolve(file));
    found.folders = found.folders.concat(folders);
  }
  return found;
}
