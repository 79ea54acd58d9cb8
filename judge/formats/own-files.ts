import { dirname, join } from 'node:path';
import { isFile } from '../platform/paths';
import type { ImportReader } from '../source/imports';
import { readSource } from '../source/read-source';
import type { SubmittedFiles } from '../source/submitted-files';

/** A file that belongs to a problem, which may import any other. */
export function ownFiles(file: string, source = readSource(file)): SubmittedFiles {
  const read: ImportReader = (path) => {
    const found = join(dirname(file), path);
    return isFile(found) ? readSource(found) : undefined;
  };
  return { file, source, entry: null, read, imports: {} };
}
