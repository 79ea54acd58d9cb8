import { statSync } from 'node:fs';

/** False too where a part of the path is no folder, or cannot be read. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
