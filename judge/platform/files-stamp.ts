import { statSync } from 'node:fs';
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
