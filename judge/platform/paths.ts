import { type Dirent, readdirSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** False too where a part of the path is no folder, or cannot be read. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const ZIP_ENDING = /\.(zip|kpp)$/i;

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A folder's entries by name. None, where it cannot be read. */
export function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
