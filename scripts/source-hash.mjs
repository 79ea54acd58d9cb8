import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Holds the hash of the source that dist/ was built from. */
export const STAMP = join(root, 'dist', 'build-id');

/** A hash of all that goes into the build. */
export function sourceHash() {
  const under = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
  const hash = createHash('sha256');
  for (const name of [...under('judge'), ...under('scripts'), 'package-lock.json'].sort()) {
    const path = join(root, name);
    if (existsSync(path) && statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 16);
}
