import { existsSync, statSync } from 'node:fs';
import { hashOf } from './hash';

/** Text that changes whenever one of these files or folders does. */
export function filesStamp(paths: string[]): string {
  const stamps = paths.map((path) => {
    try {
      const { ino, size, ctimeNs } = statSync(path, { bigint: true });
      return `${ino} ${size} ${ctimeNs}`;
    } catch {
      return '';
    }
  });
  return hashOf(...stamps);
}

/** Whether one of these has changed since a moment. A file's clock may lag the process's by a tick. */
export function changedSince(paths: string[], sinceMs: number): boolean {
  return paths.some((path) => existsSync(path) && statSync(path).ctimeMs >= sinceMs - 10);
}
