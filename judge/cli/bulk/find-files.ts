import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Catalogue } from '../../problem/catalogue';
import type { Unjudged } from '../../report/formats';
import type { FileOptions } from '../../source/solution-file';

export const SOURCE_ENDING = /\.[cm]?[jt]s$/i;

export interface FoundFile {
  file: string;
  /** The submitted folder that it lies under, or its own if the file itself was named. */
  under: string;
  /** Why it cannot be judged, where the search has found that out already. */
  fault?: string;
}

export interface Found {
  files: FoundFile[];
  /** What might be taken for a solution and is none, with the reason. */
  leftOut: Unjudged[];
  /** All folders that were read. */
  folders: string[];
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files behind the paths given to `submit`, in a fixed order. A file that is named is always among them. */
export async function findFiles(paths: string[], catalogue: Catalogue, options: FileOptions): Promise<Found> {
  const found: Found = { files: [], leftOut: [], folders: [] };
  const taken = new Set(paths.filter((path) => !isFolder(path)).map((path) => resolve(path)));
  for (const path of paths) {
    if (!isFolder(path)) {
      found.files.push({ file: path, under: dirname(path) });
      continue;
    }
    const { searchFolder } = await import('./search-folder');
    const { files, leftOut, folders } = searchFolder(path, catalogue, options);
    for (const item of files) if (!taken.has(resolve(item.file))) found.files.push(item);
    for (const item of leftOut) if (!taken.has(resolve(item.file))) found.leftOut.push(item);
    for (const { file } of [...files, ...leftOut]) taken.add(resolve(file));
    found.folders = found.folders.concat(folders);
  }
  return found;
}
