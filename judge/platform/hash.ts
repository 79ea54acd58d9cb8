import { createHash } from 'node:crypto';

/** A 64-bit digest in hex, for versions and cache keys. */
export function hashOf(...parts: string[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 16);
}
