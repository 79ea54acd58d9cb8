import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This code runs both from `judge/` (in tests) and from `dist/`, at different depths. */
function findRoot(): string {
  // In a CommonJS bundle the build puts the file's path here.
  const here = import.meta.url;
  let folder = dirname(here.startsWith('file:') ? fileURLToPath(here) : here);
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const root = findRoot();

/** The path of a file that ships with tsjudge. */
export function packageFile(...parts: string[]): string {
  return join(root, ...parts);
}
